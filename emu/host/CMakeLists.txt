# The process's one board, which the Arduino layer also has.
add_library(eveline_process STATIC process.c)
eveline_own_code(eveline_process)
target_compile_definitions(eveline_process PUBLIC _GNU_SOURCE)
target_link_libraries(eveline_process PUBLIC eveline_board)

add_library(eveline_host SHARED host.c)
eveline_own_code(eveline_host)
target_include_directories(eveline_host INTERFACE
                           "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/emu/include>")
target_link_libraries(eveline_host PRIVATE eveline_process)
set_target_properties(eveline_host PROPERTIES VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR})
