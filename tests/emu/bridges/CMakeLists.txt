add_library(bridge_linux STATIC linux.c)
target_link_libraries(bridge_linux PUBLIC test_driver test_support)

# A suite that is itself the firmware. Each of its tests is a process, and so has a new chip.
function(eveline_add_firmware_suite name source library)
  add_executable(test_${name} ${source})
  target_link_libraries(test_${name} PRIVATE test_support test_driver ${library})
  add_dependencies(test_${name} eveline)
  add_test(NAME ${name} COMMAND eveline run --headless -- $<TARGET_FILE:test_${name}>)
endfunction()

foreach(topic gpio spi sysfs time)
  eveline_add_firmware_suite(linux_${topic} linux_${topic}.c bridge_linux)
endforeach()

eveline_add_firmware_suite(bt8xxemu_virtual bt8xxemu.c eveline_bt8xxemu)
add_test(NAME bt8xxemu_real COMMAND test_bt8xxemu_virtual)
set_tests_properties(bt8xxemu_real PROPERTIES ENVIRONMENT "DISPLAY=;WAYLAND_DISPLAY=")

foreach(way spidev bt8xxemu linked)
  add_executable(firmware_${way} firmware_${way}.c)
  target_link_libraries(firmware_${way} PRIVATE test_driver)
endforeach()
target_link_libraries(firmware_bt8xxemu PRIVATE eveline_bt8xxemu)
target_link_libraries(firmware_linked PRIVATE eveline_host)
eveline_add_shell_suite(programs programs.c)
add_dependencies(test_programs firmware_spidev firmware_bt8xxemu firmware_linked)

eveline_add_shell_suite(serve serve.c)
target_link_libraries(test_serve PRIVATE test_driver)
eveline_add_suite(spidriver spidriver.c)
target_link_libraries(test_spidriver PRIVATE eveline_serial)
