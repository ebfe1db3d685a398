target_sources(eveline_model PRIVATE
  audio.c codec.c curves.c effects.c mistakes.c playback.c stream.c synth.c)
