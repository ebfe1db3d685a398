target_sources(eveline_model PRIVATE animation.c calibration.c jobs.c logo.c sketch.c tracker.c)
