add_library(eveline_bt8xxemu SHARED bus.c callbacks.c emulator.c parameters.c rack.c run.c)
eveline_own_code(eveline_bt8xxemu)
target_compile_definitions(eveline_bt8xxemu PRIVATE _GNU_SOURCE
                           EVELINE_VERSION="${PROJECT_VERSION}")
target_include_directories(eveline_bt8xxemu
                           PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
target_link_libraries(eveline_bt8xxemu PRIVATE eveline_board)
set_target_properties(eveline_bt8xxemu PROPERTIES OUTPUT_NAME bt8xxemu)
