target_sources(eveline_model PRIVATE bars.c bitmap.c buttons.c dials.c font.c gradient.c matrix.c
               pen.c settings.c sine.c text.c)
