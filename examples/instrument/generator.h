/* The signal generator's settings, and the signal that they give. All in integers, so that every
 * machine draws the same pixels. */
#ifndef GENERATOR_H
#define GENERATOR_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    WAVE_SINE,
    WAVE_SQUARE,
    WAVE_TRIANGLE,
    WAVE_SAWTOOTH,
    WAVES
} waveform;

enum {
    LOWEST_NOTE = 45, /* MIDI: 110 Hz */
    HIGHEST_NOTE = 81,
    FULL_LEVEL = 100,
    TURN = 1 << 16, /* of a phase or an angle */
    PEAK = 1 << 14,
};

typedef struct {
    waveform wave;
    int note;
    int level;
    bool sounding, held;
    uint32_t phase; /* at the left edge of the plot */
} generator;

int signal_millihertz(int note);

/* From -PEAK to PEAK. */
int signal_at(waveform wave, uint32_t phase);

#endif
