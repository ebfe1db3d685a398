add_library(rom_support STATIC loaded.c)
target_link_libraries(rom_support PUBLIC test_support)

foreach(topic load replace)
  eveline_add_suite(rom_${topic} ${topic}.c)
  target_link_libraries(test_rom_${topic} PRIVATE rom_support)
endforeach()
