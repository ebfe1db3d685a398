add_executable(puppet puppet.c)
eveline_own_code(puppet)
target_link_libraries(puppet PRIVATE test_driver_host)

eveline_add_shell_suite(person statements.c)
add_dependencies(test_person puppet)
eveline_add_shell_suite(goldens goldens.c)
