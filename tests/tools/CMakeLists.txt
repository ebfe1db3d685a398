add_subdirectory(script)
add_subdirectory(cli)
add_subdirectory(person)
