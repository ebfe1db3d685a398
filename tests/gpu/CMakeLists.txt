add_subdirectory(geometry)

add_executable(test_levels levels.c)
eveline_own_code(test_levels)
target_link_libraries(test_levels PRIVATE eveline_model)
set_target_properties(test_levels PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
add_test(NAME levels COMMAND test_levels)

foreach(suite bitmaps lists pipeline)
  eveline_add_suite(raster_${suite} ${suite}.c easel.c)
endforeach()

foreach(suite lint output scanout)
  eveline_add_suite(gpu_${suite} ${suite}.c)
endforeach()
