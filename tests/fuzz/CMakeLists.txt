add_library(fuzz_support STATIC invent.c rig.c tape.c)
target_link_libraries(fuzz_support PUBLIC media_support)

# NAME.c becomes the test fuzz_NAME and, with EVELINE_FUZZ, the fuzzer of that name. Further
# arguments are what it links.
function(eveline_add_fuzz_target name)
  add_library(fuzz_${name}_target OBJECT ${name}.c)
  target_link_libraries(fuzz_${name}_target PUBLIC fuzz_support ${ARGN})
  eveline_add_suite(fuzz_${name} replay.c)
  target_link_libraries(test_fuzz_${name} PRIVATE fuzz_${name}_target)
  target_compile_definitions(test_fuzz_${name}
                             PRIVATE FINDS="${CMAKE_CURRENT_SOURCE_DIR}/finds/${name}")
  if(EVELINE_FUZZ)
    # With its own chip, and not the shared library's, so that recycle.c reaches it.
    add_executable(fuzz_${name} $<TARGET_OBJECTS:eveline_chip>)
    set_target_properties(fuzz_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
    target_link_libraries(fuzz_${name} PRIVATE fuzz_entry fuzz_${name}_target -fsanitize=fuzzer)
  endif()
endfunction()

add_library(fuzz_entry OBJECT libfuzzer.c recycle.c)
target_link_options(fuzz_entry INTERFACE
                    LINKER:--wrap=malloc,--wrap=calloc,--wrap=aligned_alloc,--wrap=free)
target_link_libraries(fuzz_entry PUBLIC test_support)

eveline_add_fuzz_target(coproc)
eveline_add_fuzz_target(list)
eveline_add_fuzz_target(spi)
eveline_add_fuzz_target(script eveline_script)
target_link_options(fuzz_script_target INTERFACE
                    LINKER:--wrap=file_read_whole,--wrap=access,--wrap=picture_read,--wrap=evidence_leave)
eveline_add_fuzz_target(serial eveline_serial)
eveline_add_fuzz_target(trace eveline_trace)

eveline_add_suite(threads threads.c)
target_link_libraries(test_threads PRIVATE fuzz_support Threads::Threads)
eveline_add_suite(worst_frame worst_frame.c)
target_link_libraries(test_worst_frame PRIVATE fuzz_support)
