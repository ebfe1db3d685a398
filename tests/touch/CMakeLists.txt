add_library(touch_support STATIC finger.c)
target_link_libraries(touch_support PUBLIC test_support)

foreach(topic capacitive panel resistive tags)
  eveline_add_suite(touch_${topic} ${topic}.c)
  target_link_libraries(test_touch_${topic} PRIVATE touch_support)
endforeach()
