add_library(eveline_serial STATIC server.c spidriver.c terminal.c)
eveline_own_code(eveline_serial)
target_compile_definitions(eveline_serial PRIVATE _GNU_SOURCE)
target_link_libraries(eveline_serial PUBLIC eveline_board)
