target_sources(eveline_model PRIVATE pack.c)
add_subdirectory(geometry)
