foreach(topic errors language statements)
  eveline_add_shell_suite(script_${topic} ${topic}.c)
endforeach()
