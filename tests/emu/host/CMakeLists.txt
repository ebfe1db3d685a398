add_executable(test_firmware firmware.c)
eveline_own_code(test_firmware)
target_link_libraries(test_firmware PRIVATE eveline_host)
target_compile_definitions(test_firmware PRIVATE _POSIX_C_SOURCE=200809L)
target_link_libraries(test_firmware PRIVATE Threads::Threads)

eveline_add_shell_suite(host host.c)
add_dependencies(test_host test_firmware)
