add_library(eveline_trace STATIC accesses.c names.c payload.c player.c print.c reader.c stream.c
            transcript.c)
eveline_own_code(eveline_trace)
target_link_libraries(eveline_trace PUBLIC eveline_board PRIVATE ZLIB::ZLIB)
