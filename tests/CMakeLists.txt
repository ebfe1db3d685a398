if(PKG_CONFIG_FOUND)
  pkg_check_modules(CHECK IMPORTED_TARGET check)
endif()
if(NOT CHECK_FOUND)
  message(STATUS "Check is not installed, so the tests are left out")
  return()
endif()

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")

add_library(test_support STATIC support/host.c support/main.c support/random.c)
target_include_directories(test_support PUBLIC "${PROJECT_SOURCE_DIR}"
                           "${PROJECT_SOURCE_DIR}/emu/include")
target_link_libraries(test_support PUBLIC eveline_model PkgConfig::CHECK m)

# For firmware, which may have no Check. The second adds the way in through libeveline_host.
add_library(test_driver STATIC support/driver.c)
target_include_directories(test_driver PUBLIC "${PROJECT_SOURCE_DIR}")
target_compile_definitions(test_driver PUBLIC _GNU_SOURCE)
target_link_libraries(test_driver PUBLIC Threads::Threads)
add_library(test_driver_host STATIC support/driver_host.c)
target_link_libraries(test_driver_host PUBLIC test_driver eveline_host)

# One executable and one CTest entry. Its sources define add_tests() of support/suite.h.
function(eveline_add_suite name)
  add_executable(test_${name} ${ARGN})
  target_link_libraries(test_${name} PRIVATE test_support)
  add_test(NAME ${name} COMMAND test_${name})
endfunction()

# Likewise, for a suite that runs the eveline command through support/shell.h.
add_library(test_shell STATIC support/shell.c)
target_compile_definitions(test_shell PUBLIC _GNU_SOURCE SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           BINARY_DIR="${PROJECT_BINARY_DIR}")
target_link_libraries(test_shell PRIVATE test_support)
add_dependencies(test_shell eveline)
function(eveline_add_shell_suite name)
  eveline_add_suite(${name} ${ARGN})
  target_link_libraries(test_${name} PRIVATE test_shell)
endfunction()

# Likewise, for one that uses the window under Xvfb through support/desktop.h.
find_program(XVFB Xvfb)
find_program(XDOTOOL xdotool)
add_library(test_desktop STATIC support/desktop.c)
target_link_libraries(test_desktop PRIVATE test_shell test_support)
function(eveline_add_desktop_suite name)
  if(TARGET eveline_window_module AND XVFB AND XDOTOOL)
    eveline_add_shell_suite(${name} ${ARGN})
    target_link_libraries(test_${name} PRIVATE test_desktop)
    add_dependencies(test_${name} eveline_window_module)
  else()
    message(STATUS "The ${name} tests are left out; they need SDL2, Xvfb and xdotool")
  endif()
endfunction()

# install/ is a project of its own. This holds its sources to our warnings and to clang-tidy.
add_library(install_sources OBJECT install/host.c install/library.c install/spidev.c)
eveline_own_code(install_sources)

add_subdirectory(core)
add_subdirectory(rom)
add_subdirectory(gpu)
add_subdirectory(audio)
add_subdirectory(touch)
add_subdirectory(coproc)
add_subdirectory(emu)
add_subdirectory(tools)
add_subdirectory(fuzz)
