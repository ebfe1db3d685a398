cmake_minimum_required(VERSION 3.16)
project(eveline VERSION 0.1.0 LANGUAGES C
        DESCRIPTION "Emulator of the FTDI/Bridgetek EVE display chips")

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" EVELINE_TOP_LEVEL)
option(EVELINE_TESTS "Build the tests, if Check is installed" ${EVELINE_TOP_LEVEL})
option(EVELINE_INSTALL "Add the rules for cmake --install" ${EVELINE_TOP_LEVEL})
option(EVELINE_WERROR "Treat compiler warnings as errors" OFF)
option(EVELINE_FUZZ "Build the fuzzers, and everything under ASan and UBSan; needs clang" OFF)

if(EVELINE_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# A project that fetches this one often has no build type, which would leave the chip unoptimised.
add_compile_options($<$<STREQUAL:$<CONFIG>,>:-O2>)
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

if(EVELINE_FUZZ)
  # Tracing every comparison would make the pixel loops many times slower.
  add_compile_options(-g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all
                      -fno-sanitize-coverage=trace-cmp)
  add_link_options(-fsanitize=address,undefined)
endif()

include(GNUInstallDirs)
find_package(ZLIB REQUIRED)
find_package(JPEG REQUIRED)
find_package(PNG REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig)

# Gives a target of ours the project's include root and its strict warnings.
function(eveline_own_code target)
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}"
                             "${PROJECT_SOURCE_DIR}/emu/include")
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wformat=2 -Wundef -Wvla
    $<$<COMPILE_LANGUAGE:C>:-Wstrict-prototypes -Wmissing-prototypes>
    $<$<BOOL:${EVELINE_WERROR}>:-Werror>)
endfunction()

# The chip itself. Each folder adds its own sources.
add_library(eveline_model STATIC)
eveline_own_code(eveline_model)
target_link_libraries(eveline_model PUBLIC ZLIB::ZLIB JPEG::JPEG PNG::PNG)

if(EVELINE_TESTS)
  enable_testing()
endif()

add_subdirectory(core)
add_subdirectory(rom)
add_subdirectory(gpu)
add_subdirectory(audio)
add_subdirectory(touch)
add_subdirectory(coproc)
add_subdirectory(emu)
add_subdirectory(tools)
include(cmake/static.cmake)
include(cmake/names.cmake)
if(EVELINE_INSTALL)
  include(cmake/install.cmake)
endif()
if(EVELINE_TOP_LEVEL)
  include(cmake/package.cmake)
  add_subdirectory(examples)
endif()

if(EVELINE_TESTS)
  add_subdirectory(tests)
endif()
