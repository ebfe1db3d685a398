add_library(eveline_host SHARED host.c process.c)
eveline_own_code(eveline_host)
target_compile_definitions(eveline_host PRIVATE _GNU_SOURCE)
target_include_directories(eveline_host INTERFACE
                           "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/emu/include>")
target_link_libraries(eveline_host PRIVATE eveline_board)
set_target_properties(eveline_host PROPERTIES VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR})
