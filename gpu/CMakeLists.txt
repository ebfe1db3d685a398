target_sources(eveline_model PRIVATE pack.c)
target_sources(eveline_model PRIVATE bitmap.c context.c cost.c decode.c raster.c shape.c)
add_subdirectory(kernels)
add_subdirectory(geometry)
