/* The sine and the exponential, in integers so that every machine gets the same samples. */
#ifndef AUDIO_CURVES_H
#define AUDIO_CURVES_H

#include <stdint.h>

enum {
    UNIT_BITS = 30,
    UNIT = 1 << UNIT_BITS, /* 1.0 */
    PI_THOUSANDTHS = 3142,
};

static inline int64_t unit_times(int64_t a, int64_t b)
{
    return a * b >> UNIT_BITS;
}

/* Of a phase that counts 2^32 to the turn. */
int64_t curve_sine(uint32_t phase);
int64_t curve_cosine(uint32_t phase);

/* sin(x) / x, where x = pi * at / per. */
int64_t curve_sinc(uint32_t at, uint32_t per);

/* One half to the power of age / half_life. */
int64_t curve_decay(uint32_t age, uint32_t half_life);

#endif
