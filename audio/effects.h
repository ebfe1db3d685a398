/* The sound effects of REG_SOUND, each as a recipe for the synthesizer.
 *
 * Not modelled: the chip's wave tables. The manuals give only each effect's name and whether it is
 * continuous and pitched, so timbres, rhythms and lengths are our own. */
#ifndef AUDIO_EFFECTS_H
#define AUDIO_EFFECTS_H

#include <stdbool.h>
#include <stdint.h>

enum {
    EFFECT_PARTIALS = 12,
    EFFECT_STEPS = 8,
    UNPITCHED_HZ = 1000, /* so that the ratios of an effect without a pitch are in hertz */
};

typedef enum {
    WAVE_SINE,
    WAVE_SQUARE,
    WAVE_SAWTOOTH,
    WAVE_TRIANGLE,
    WAVE_NOISE,
} wave_shape;

/* One component of a sound. Times are in milliseconds. */
typedef struct {
    uint16_t ratio;     /* thousandths of the pitch; 0 ends the list */
    uint8_t level;      /* per cent of full scale */
    uint16_t half_life; /* 0 holds the level */
    uint8_t attack;
    uint8_t delay;
    wave_shape shape; /* noise fills the octave around its frequency */
} partial;

/* A sound that is struck again and again. */
typedef struct {
    uint16_t step_ms, sounding_ms;
    uint8_t steps;
    int8_t semitones[EFFECT_STEPS];
} rhythm;

typedef struct {
    bool pitched, continuous;
    uint16_t length_ms, release_ms;
    uint8_t vibrato_hz, vibrato_depth; /* thousandths of the pitch */
    int16_t bend;                      /* per cent above the pitch at first */
    uint8_t bend_half_life;
    rhythm rhythm;
    partial partials[EFFECT_PARTIALS];
} effect;

/* False, and an effect of no length, for a number that the data sheets do not list. */
bool effect_find(uint8_t number, effect *found);

#endif
