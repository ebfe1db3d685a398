add_subdirectory(instrument)

# What tools/quickstart needs to show the example.
add_custom_target(demo DEPENDS eveline instrument $<TARGET_NAME_IF_EXISTS:eveline_window_module>)
