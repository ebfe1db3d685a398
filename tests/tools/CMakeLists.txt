add_subdirectory(script)
add_subdirectory(cli)
add_subdirectory(person)
add_subdirectory(test)
