eveline_add_shell_suite(trace_replay replay.c)
eveline_add_shell_suite(trace_print print.c)
