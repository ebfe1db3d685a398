#include "audio/codec.h"

#include "core/bits.h"

/* ITU-T G.711. */
static int32_t expand_ulaw(uint8_t byte)
{
    enum {
        BIAS = 0x84
    };
    uint32_t code = ~(uint32_t)byte;
    int32_t size = (int32_t)(((code & 15) * 8 + BIAS) << bits_unsigned(code, 4, 3)) - BIAS;
    return code & 0x80 ? -size : size;
}

static const int16_t ima_steps[] = {
    7,     8,     9,     10,    11,    12,    13,    14,    16,    17,    19,   21,    23,
    25,    28,    31,    34,    37,    41,    45,    50,    55,    60,    66,   73,    80,
    88,    97,    107,   118,   130,   143,   157,   173,   190,   209,   230,  253,   279,
    307,   337,   371,   408,   449,   494,   544,   598,   658,   724,   796,  876,   963,
    1060,  1166,  1282,  1411,  1552,  1707,  1878,  2066,  2272,  2499,  2749, 3024,  3327,
    3660,  4026,  4428,  4871,  5358,  5894,  6484,  7132,  7845,  8630,  9493, 10442, 11487,
    12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767};

/* Each bit's share of the step is rounded down by itself, as the IMA's own algorithm has it. A
 * decoder that multiplies instead drifts away from what such an encoder meant. */
static int32_t expand_adpcm(codec *c, uint32_t code)
{
    int32_t step = ima_steps[c->step_index];
    int32_t change = step >> 3;
    for (int bit = 0; bit < 3; bit++)
        if (code >> bit & 1)
            change += step >> (2 - bit);
    c->predicted = CLAMP(c->predicted + (code & 8 ? -change : change), INT16_MIN, INT16_MAX);
    c->step_index += code & 4 ? 2 + 2 * (int)(code & 3) : -1;
    c->step_index = CLAMP(c->step_index, 0, (int)COUNT_OF(ima_steps) - 1);
    return c->predicted;
}

int16_t codec_decode(codec *c, uint8_t byte, uint32_t which)
{
    switch (c->format) {
    case SAMPLES_LINEAR:
        return (int16_t)(bits_signed(byte, 0, 8) * 256);
    case SAMPLES_ULAW:
        return (int16_t)expand_ulaw(byte);
    case SAMPLES_ADPCM:
        return (int16_t)expand_adpcm(c, bits_unsigned(byte, 4 * (int)which, 4));
    default:
        return 0;
    }
}
