add_library(eveline_chip OBJECT chip.c constants.c diagnostics.c inspect.c screen.c tables.c text.c
            watchdog.c)
eveline_own_code(eveline_chip)
target_compile_definitions(eveline_chip PRIVATE EVELINE_VERSION="${PROJECT_VERSION}")
target_sources(eveline_model PRIVATE $<TARGET_OBJECTS:eveline_chip>)

add_library(eveline_shared SHARED $<TARGET_OBJECTS:eveline_chip>)
set_target_properties(eveline_shared PROPERTIES OUTPUT_NAME eveline VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR} LINKER_LANGUAGE C)
target_include_directories(eveline_shared
                           PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(eveline_shared PRIVATE eveline_model)

add_subdirectory(board)
add_subdirectory(host)
add_subdirectory(spidev)
add_subdirectory(serial)
add_subdirectory(bt8xxemu)
add_subdirectory(arduino)
add_subdirectory(avr)
add_subdirectory(window)
