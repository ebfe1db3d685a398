add_executable(test_firmware firmware.c)
eveline_own_code(test_firmware)
target_link_libraries(test_firmware PRIVATE eveline_host)
set_target_properties(test_firmware PROPERTIES
                      RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
target_compile_definitions(test_firmware PRIVATE _POSIX_C_SOURCE=200809L)
find_package(Threads REQUIRED)
target_link_libraries(test_firmware PRIVATE Threads::Threads)

eveline_add_shell_suite(host host.c)
add_dependencies(test_host test_firmware)
