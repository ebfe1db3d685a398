add_subdirectory(shield)

# The layer's classes are all in headers, so only a sketch needs a C++ compiler.
add_library(eveline_arduino SHARED runtime/interrupts.c runtime/machine.c runtime/numbers.c
            runtime/pins.c runtime/ports.c runtime/stall.c)
eveline_own_code(eveline_arduino)
target_compile_definitions(eveline_arduino PRIVATE _GNU_SOURCE)
target_include_directories(eveline_arduino PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
target_link_libraries(eveline_arduino PRIVATE eveline_process eveline_shield)
set_target_properties(eveline_arduino PROPERTIES VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR})

add_library(eveline_arduino_main STATIC main.c)
eveline_own_code(eveline_arduino_main)
target_link_libraries(eveline_arduino_main PUBLIC eveline_arduino)

set(SKETCH_LIB_DIR .)
set(SKETCH_DATA_DIR "${CMAKE_CURRENT_SOURCE_DIR}")
configure_file(eveline-sketch.in "${PROJECT_BINARY_DIR}/eveline-sketch" @ONLY)
