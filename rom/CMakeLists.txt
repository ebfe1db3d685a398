set(embedded "${CMAKE_CURRENT_BINARY_DIR}/images.c")
add_custom_command(OUTPUT "${embedded}"
  COMMAND "${CMAKE_COMMAND}" "-DOUTPUT=${embedded}" -P "${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake"
  DEPENDS embed.cmake images/FT80x.gz images/FT81x.gz images/BT88x.gz
  COMMENT "Embedding the ROM images" VERBATIM)

# A generated source has its rule only in the folder that declares it, so it is compiled here.
add_library(eveline_rom_images OBJECT "${embedded}")
eveline_own_code(eveline_rom_images)

target_sources(eveline_model PRIVATE load.c replace.c $<TARGET_OBJECTS:eveline_rom_images>)
