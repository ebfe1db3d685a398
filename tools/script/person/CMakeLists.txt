# The statements are part of the script language, whose table names them.
target_sources(eveline_script PRIVATE compare.c evidence.c gestures.c golden.c journal.c limits.c
               person.c tags.c targets.c view.c waits.c)
target_link_libraries(eveline_script PRIVATE ZLIB::ZLIB)

eveline_add_module(script module.c)
target_link_libraries(eveline_script_module PRIVATE eveline_script)
