eveline_add_shell_suite(runner runner.c)
add_dependencies(test_runner puppet)
