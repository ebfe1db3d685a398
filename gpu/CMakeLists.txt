target_sources(eveline_model PRIVATE
  bitmap.c context.c cost.c decode.c lint.c lint_bitmaps.c lint_costs.c output.c pack.c raster.c
  reel.c scanout.c shape.c)
add_subdirectory(kernels)
add_subdirectory(geometry)
