target_sources(eveline_model PRIVATE cost.c)
add_subdirectory(jobs)
add_subdirectory(media)
add_subdirectory(widgets)
