add_executable(test_firmware firmware.c)
eveline_own_code(test_firmware)
target_link_libraries(test_firmware PRIVATE test_driver_host)

eveline_add_shell_suite(host host.c)
add_dependencies(test_host test_firmware)
