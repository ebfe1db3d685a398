/* The three formats of sample playback, decoded to 16 bits. */
#ifndef AUDIO_CODEC_H
#define AUDIO_CODEC_H

#include <stdint.h>

/* The values of REG_PLAYBACK_FORMAT. */
typedef enum {
    SAMPLES_LINEAR,
    SAMPLES_ULAW,
    SAMPLES_ADPCM,
    SAMPLES_UNDEFINED, /* plays as silence */
} sample_format;

/* Begins with everything but the format at zero. */
typedef struct {
    sample_format format;
    int32_t predicted;
    int step_index;
} codec;

static inline uint32_t codec_samples_per_byte(const codec *c)
{
    return c->format == SAMPLES_ADPCM ? 2 : 1;
}

/* Sample `which` of the byte, counted from 0. ADPCM must be given every sample, in order. */
int16_t codec_decode(codec *c, uint8_t byte, uint32_t which);

#endif
