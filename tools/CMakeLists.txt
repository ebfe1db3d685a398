add_subdirectory(romgen)
