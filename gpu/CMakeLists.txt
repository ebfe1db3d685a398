target_sources(eveline_model PRIVATE reel.c lint.c lint_bitmaps.c lint_costs.c output.c pack.c scanout.c)
target_sources(eveline_model PRIVATE bitmap.c context.c cost.c decode.c raster.c shape.c)
add_subdirectory(kernels)
add_subdirectory(geometry)
