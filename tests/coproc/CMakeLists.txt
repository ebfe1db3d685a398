add_subdirectory(jobs)
add_subdirectory(media)
add_subdirectory(widgets)

foreach(suite fifo list memory mistakes)
  eveline_add_suite(coproc_${suite} ${suite}.c)
endforeach()
