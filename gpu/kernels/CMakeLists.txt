target_sources(eveline_model PRIVATE scalar.c select.c)
