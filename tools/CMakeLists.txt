add_subdirectory(romgen)
add_subdirectory(script)
add_subdirectory(cli)
add_subdirectory(bench)
