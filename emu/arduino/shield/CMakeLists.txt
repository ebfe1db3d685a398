add_library(eveline_shield STATIC card.c eeprom.c folder.c names.c shield.c terminal.c wiring.c)
eveline_own_code(eveline_shield)
target_compile_definitions(eveline_shield PRIVATE _GNU_SOURCE)
target_link_libraries(eveline_shield PUBLIC eveline_board)
