target_sources(eveline_model PRIVATE command.c coproc.c cost.c dispatch.c fifo.c list.c memory.c
               mistakes.c)
add_subdirectory(jobs)
add_subdirectory(media)
add_subdirectory(widgets)
