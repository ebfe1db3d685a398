/* The instrument's one screen. */
#ifndef SCREEN_H
#define SCREEN_H

#include "generator.h"

enum {
    TAG_NONE,
    TAG_WAVE, /* one for each waveform */
    TAG_FREQUENCY = TAG_WAVE + WAVES,
    TAG_LEVEL,
    TAG_SOUND,
    TAG_HOLD,
};

/* The dial's angles, clockwise from straight down. */
enum {
    DIAL_FIRST = TURN / 8,
    DIAL_SWEEP = TURN * 3 / 4
};

void screen_draw(const generator *g);

#endif
