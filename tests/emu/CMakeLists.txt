foreach(suite inspect slicing text watchdog)
  eveline_add_suite(emu_${suite} ${suite}.c)
endforeach()
eveline_add_shell_suite(wiring wiring.c)
