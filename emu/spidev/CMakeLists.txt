# Preloaded into shells and wrappers too, so it links nothing but the C library.
add_library(eveline_spidev MODULE chip.c clock_hooks.c deadline_hooks.c descriptors.c file_hooks.c
            gpio.c gpio_chip.c gpio_request.c guard.c handlers.c hook.c path_hooks.c paths.c pin.c
            poll_hooks.c spi.c stream_hooks.c sysfs.c timeline.c wiring.c)
eveline_own_code(eveline_spidev)
target_compile_definitions(eveline_spidev PRIVATE _GNU_SOURCE
                           HOST_LIBRARY="$<TARGET_SONAME_FILE_NAME:eveline_host>")
target_compile_options(eveline_spidev PRIVATE -U_FORTIFY_SOURCE -fno-sanitize=all)
target_link_options(eveline_spidev PRIVATE -fno-sanitize=all)
target_link_libraries(eveline_spidev PRIVATE eveline_report Threads::Threads ${CMAKE_DL_LIBS})
set_target_properties(eveline_spidev PROPERTIES PREFIX "" OUTPUT_NAME spidev
                      LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/eveline-modules")
add_dependencies(eveline_spidev eveline_host)
