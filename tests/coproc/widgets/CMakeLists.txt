foreach(topic bars buttons dials limits matrix text)
  eveline_add_suite(widgets_${topic} ${topic}.c bench.c)
endforeach()
