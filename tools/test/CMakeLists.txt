set(page "${CMAKE_CURRENT_SOURCE_DIR}/page.html")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${page}")
file(READ "${page}" hex HEX)
string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
file(GENERATE OUTPUT page.inc CONTENT "${bytes}\n")

target_include_directories(eveline PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_sources(eveline PRIVATE capture.c find.c html.c junit.c launch.c markup.c pool.c
               progress.c suite.c verdict.c)
