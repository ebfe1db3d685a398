add_subdirectory(instrument)

# What tools/quickstart builds to show the example: all that the manual's commands use, and no tests.
add_custom_target(demo DEPENDS eveline instrument eveline_arduino eveline_arduino_main
                  eveline_bt8xxemu eveline_static $<TARGET_NAME_IF_EXISTS:eveline_window_module>)
