add_subdirectory(geometry)

add_executable(test_levels levels.c)
eveline_own_code(test_levels)
target_link_libraries(test_levels PRIVATE eveline_model)
add_test(NAME levels COMMAND test_levels)

add_library(raster_support STATIC easel.c)
target_link_libraries(raster_support PUBLIC test_support)
foreach(suite bitmaps lists pipeline)
  eveline_add_suite(raster_${suite} ${suite}.c)
  target_link_libraries(test_raster_${suite} PRIVATE raster_support)
endforeach()

foreach(suite lint output scanout)
  eveline_add_suite(gpu_${suite} ${suite}.c)
endforeach()
