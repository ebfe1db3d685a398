/* The sound synthesizer. It adds up sines below the limit of hearing, so nothing aliases, and each
 * sample is a function of its index alone, so a listener may join at any time. */
#ifndef AUDIO_SYNTH_H
#define AUDIO_SYNTH_H

#include "audio/effects.h"
#include "audio/stream.h"

enum {
    SYNTH_RATE = 48000,
    HIGHEST_NOTE = 127,
};

typedef struct {
    effect effect;
    int key;         /* MIDI */
    uint64_t length; /* in samples, or NEVER */
} note;

typedef struct {
    stream stream;
    note note;
    /* The note that was cut short fades out, where it would otherwise click. */
    note cut;
    uint64_t cut_age, fade_left; /* when `note` began */
} synth;

void synth_init(synth *s);

/* `sound` is a value of REG_SOUND. */
void synth_play(synth *s, uint64_t cycle, uint32_t sound);

#endif
