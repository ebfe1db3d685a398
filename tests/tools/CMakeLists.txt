add_subdirectory(script)
add_subdirectory(cli)
