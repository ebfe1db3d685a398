#include "audio/curves.h"

#define PI INT64_C(3373259426)
#define LN_2 INT64_C(744261118)

/* Taylor's series, which is within 4 millionths over a quarter turn. */
int64_t curve_sine(uint32_t phase)
{
    int64_t in_half = phase % (2U * UNIT);
    int64_t x = unit_times(in_half < UNIT ? in_half : 2 * (int64_t)UNIT - in_half, PI / 2);
    int64_t square = unit_times(x, x);
    int64_t sum = UNIT - square / 72;
    sum = UNIT - unit_times(square / 42, sum);
    sum = UNIT - unit_times(square / 20, sum);
    sum = UNIT - unit_times(square / 6, sum);
    return phase >> 31 ? -unit_times(x, sum) : unit_times(x, sum);
}

int64_t curve_cosine(uint32_t phase)
{
    return curve_sine(phase + UNIT);
}

int64_t curve_sinc(uint32_t at, uint32_t per)
{
    if (!at)
        return UNIT;
    return curve_sine((uint32_t)(((uint64_t)at << 31) / per)) * UNIT / (PI * at / per);
}

int64_t curve_decay(uint32_t age, uint32_t half_life)
{
    uint32_t halvings = age / half_life;
    if (halvings >= UNIT_BITS)
        return 0;
    int64_t x = LN_2 * (age % half_life) / half_life;
    int64_t sum = UNIT;
    for (int term = 6; term; term--)
        sum = UNIT - unit_times(x / term, sum);
    return sum >> halvings;
}
