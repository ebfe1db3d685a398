target_sources(eveline_model PRIVATE figure.c scalar_cover.c)
