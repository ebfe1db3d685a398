/* A core with only the audio engine attached, and instruments to measure what it plays. */
#ifndef TESTS_AUDIO_BENCH_H
#define TESTS_AUDIO_BENCH_H

#include "audio/audio.h"
#include "core/bits.h"
#include "tests/support/suite.h"

#define TWO_PI 6.283185307179586

enum {
    PER_MS = AUDIO_RATE / 1000,
    TAPE_SIZE = 4 * AUDIO_RATE,
    LINEAR = 0,
    ULAW = 1,
    ADPCM = 2,
};

typedef struct {
    size_t count;
    int16_t samples[TAPE_SIZE];
} tape;

/* The bench holds one chip at a time. */
extern core *chip;
extern audio *unit;
extern tape heard;

extern const char *const one_of_each_family[FAMILY_COUNT];

void tape_record(void *self, const int16_t *samples, size_t count);

/* Replaces the chip with one that has booted. Sample 0 of `heard` belongs to this instant. */
void bench_start(const char *name);
void bench_close(void);
void bench_set(reg_id id, uint32_t value);
uint32_t bench_get(reg_id id);
void bench_wait(uint32_t ms);

/* Waits for a register to read 0, up to three seconds. Returns the milliseconds. */
uint32_t bench_wait_for(reg_id id);

void bench_sound(uint32_t number, uint32_t key);
void bench_play(uint32_t start, uint32_t length, uint32_t rate, uint32_t format, bool loop);

/* Linear samples at address 0: `cycles` whole periods of a sine, at an amplitude of 120. */
void bench_load_sine(uint32_t length, uint32_t cycles);

/* A stretch of `heard`. */
typedef struct {
    int from_ms, to_ms;
} span;

int heard_peak(span s);
double heard_rms(span s);

/* The amplitude of one frequency. */
double heard_level(span s, double hz);

/* The strongest frequency within a semitone of `hz`, to two cents. */
double heard_pitch(span s, double hz);

/* In decibels, what is left without the first `harmonics` multiples of `hz`, against the whole. */
double heard_impurity(span s, double hz, int harmonics);

void add_synth_tests(TCase *tests);
void add_playback_tests(TCase *tests);
void add_mistake_tests(TCase *tests);

#endif
