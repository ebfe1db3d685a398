eveline_add_suite(audio bench.c engine.c mistakes.c playback.c synth.c)
target_compile_definitions(test_audio PRIVATE DATA_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/data/")
