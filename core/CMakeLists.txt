target_sources(eveline_model PRIVATE
  bus.c clock.c commands.c core.c diagnostics.c instructions.c memory.c part.c pins.c power.c
  registers.c traffic.c)
