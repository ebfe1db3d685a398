# An executable of its own, because simavr is under the GPL, version 3, and so is what links it.
if(PKG_CONFIG_FOUND)
  pkg_check_modules(SIMAVR QUIET IMPORTED_TARGET simavr)
endif()
if(NOT SIMAVR_FOUND)
  message(STATUS "simavr or libelf is not installed, so AVR binaries cannot be run")
  return()
endif()

add_executable(eveline_avr image.c main.c mcu.c model.c pins.c spi.c uart.c)
eveline_own_code(eveline_avr)
target_link_libraries(eveline_avr PRIVATE eveline_shield PkgConfig::SIMAVR)
set_target_properties(eveline_avr PROPERTIES OUTPUT_NAME eveline-avr
                      RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/eveline-modules")
