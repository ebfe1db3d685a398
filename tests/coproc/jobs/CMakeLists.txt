foreach(topic animation calibration sketch tracker)
  eveline_add_suite(jobs_${topic} ${topic}.c)
  target_link_libraries(test_jobs_${topic} PRIVATE touch_support)
endforeach()
