# Needed only to change the fonts: the images that it writes are committed. See docs/fonts.md.
find_package(Freetype QUIET)
if(NOT FREETYPE_FOUND)
  return()
endif()

add_executable(romgen EXCLUDE_FROM_ALL
  fit.c helvetica.c image.c main.c metrics.c roboto.c sheet.c source.c vga.c)
eveline_own_code(romgen)
target_link_libraries(romgen PRIVATE eveline_model Freetype::Freetype ZLIB::ZLIB)
