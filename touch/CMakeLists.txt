target_sources(eveline_model PRIVATE panel.c touch.c)
