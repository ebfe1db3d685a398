# Messages to the user and to `eveline run`. The preloaded library shares them, and it goes into
# programs that have no sanitizer's runtime.
add_library(eveline_report STATIC report.c witness.c)
eveline_own_code(eveline_report)
target_compile_definitions(eveline_report PRIVATE _GNU_SOURCE)
target_compile_options(eveline_report PRIVATE -U_FORTIFY_SOURCE -fno-sanitize=all)

add_library(eveline_board STATIC board.c files.c findings.c fitting.c inputs.c listing.c
            lookup.c module.c options.c outline.c outputs.c picture.c recorder.c
            signals.c threads.c wallclock.c wav.c)
eveline_own_code(eveline_board)
target_compile_definitions(eveline_board PRIVATE _GNU_SOURCE)
target_link_libraries(eveline_board PUBLIC eveline_report eveline_shared
                      PRIVATE PNG::PNG ZLIB::ZLIB Threads::Threads ${CMAKE_DL_LIBS})

# The target eveline_<name>_module, which a board loads as eveline-modules/<name>.so.
function(eveline_add_module name)
  add_library(eveline_${name}_module MODULE ${ARGN})
  eveline_own_code(eveline_${name}_module)
  target_link_libraries(eveline_${name}_module PRIVATE eveline_board)
  set_target_properties(eveline_${name}_module PROPERTIES PREFIX "" OUTPUT_NAME ${name}
                        LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/eveline-modules")
endfunction()
