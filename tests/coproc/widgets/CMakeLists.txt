add_library(widgets_support STATIC bench.c)
target_link_libraries(widgets_support PUBLIC test_support)

foreach(topic bars buttons dials limits matrix text)
  eveline_add_suite(widgets_${topic} ${topic}.c)
  target_link_libraries(test_widgets_${topic} PRIVATE widgets_support)
endforeach()
