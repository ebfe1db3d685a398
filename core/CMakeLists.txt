target_sources(eveline_model PRIVATE part.c)
