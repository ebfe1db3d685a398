add_executable(instrument eve.c generator.c main.c screen.c)
eveline_own_code(instrument)
target_link_libraries(instrument PRIVATE eveline_host)
