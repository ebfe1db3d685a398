eveline_add_shell_suite(board_outputs outputs.c)
eveline_add_shell_suite(board_listing listing.c)
add_dependencies(test_board_listing test_firmware)
target_compile_definitions(test_board_listing PRIVATE CMAKE_COMMAND="${CMAKE_COMMAND}")

eveline_add_suite(board_inputs inputs.c)
target_link_libraries(test_board_inputs PRIVATE eveline_board)
