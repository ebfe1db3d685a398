add_subdirectory(jobs)
add_subdirectory(media)
add_subdirectory(widgets)
