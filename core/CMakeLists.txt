target_sources(eveline_model PRIVATE
  clock.c commands.c core.c diagnostics.c memory.c part.c pins.c power.c registers.c)
