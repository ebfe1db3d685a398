eveline_add_shell_suite(card card.c)
target_link_libraries(test_card PRIVATE eveline_shield)

find_program(MCOPY mcopy)
find_program(FSCK_FAT fsck.fat PATHS /usr/sbin /sbin)
if(MCOPY AND FSCK_FAT)
  eveline_add_shell_suite(card_folder folder.c)
  target_compile_definitions(test_card_folder PRIVATE FSCK="${FSCK_FAT}")
  target_link_libraries(test_card_folder PRIVATE eveline_shield)
else()
  message(STATUS "mtools or dosfstools is not installed, so the SD card's FAT is not tested")
endif()

include(CheckLanguage)
check_language(CXX)
if(NOT CMAKE_CXX_COMPILER)
  message(STATUS "There is no C++ compiler, so sketches are not tested")
  return()
endif()
enable_language(CXX)

# Holds the layer's headers to the project's warnings, and shows them to clang-tidy.
set(example "${PROJECT_SOURCE_DIR}/examples/sketch")
add_library(sketch_sources OBJECT probe/formats.cpp "${example}/Display.cpp")
eveline_own_code(sketch_sources)
target_compile_options(sketch_sources PRIVATE -std=gnu++17)
target_link_libraries(sketch_sources PRIVATE eveline_arduino)

# A sketch has to link the sanitizers that the libraries were built with.
set(compilers "CC=${CMAKE_C_COMPILER}" "CXX=${CMAKE_CXX_COMPILER}"
    "LDFLAGS=${CMAKE_C_FLAGS} ${CMAKE_EXE_LINKER_FLAGS}")
eveline_add_shell_suite(sketches sketches.c)
set_tests_properties(sketches PROPERTIES ENVIRONMENT "${compilers}")

# Builds the probe sketch in a test of its own, and runs the suite of probe.c on it.
eveline_add_shell_suite(probe probe.c)
function(test_probe suite file)
  set(probe "${PROJECT_BINARY_DIR}/tests/${file}")
  add_test(NAME ${suite}_build COMMAND "${PROJECT_BINARY_DIR}/eveline-sketch"
           "${CMAKE_CURRENT_SOURCE_DIR}/probe" -l "${example}" -o "${probe}" ${ARGN})
  set_tests_properties(${suite}_build PROPERTIES FIXTURES_SETUP ${suite} ENVIRONMENT "${compilers}")
  if(NOT TEST ${suite})
    add_test(NAME ${suite} COMMAND test_probe)
  endif()
  set_tests_properties(${suite} PROPERTIES FIXTURES_REQUIRED ${suite} ENVIRONMENT "PROBE=${probe}")
endfunction()
test_probe(probe probe)

find_program(AVR_CXX avr-g++)
find_path(AVR_CORE cores/arduino/Arduino.h PATHS /usr/share/arduino/hardware/arduino/avr NO_DEFAULT_PATH)
if(NOT TARGET eveline_avr OR NOT AVR_CXX OR NOT AVR_CORE)
  message(STATUS "simavr, gcc-avr or arduino-core-avr is not installed, so AVR binaries are not tested")
  return()
endif()
test_probe(probe_uno uno.elf -b uno)
test_probe(probe_mega mega.elf -b mega)
eveline_add_shell_suite(avr avr.c)
set_tests_properties(avr PROPERTIES FIXTURES_REQUIRED "probe_uno;probe_mega" ENVIRONMENT
                     "${compilers};PROBE=${PROJECT_BINARY_DIR}/tests/uno.elf;MEGA=${PROJECT_BINARY_DIR}/tests/mega.elf")
