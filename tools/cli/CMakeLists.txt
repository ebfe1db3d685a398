add_executable(eveline
               command.c
               firmware.c
               main.c
               parts.c
               program.c
               run.c
               scripted.c)
eveline_own_code(eveline)
target_link_libraries(eveline PRIVATE eveline_script)
