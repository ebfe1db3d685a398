/* Exact roots and quotients in every lane, without dividing. */
#ifndef GPU_GEOMETRY_VECTOR_MATH_H
#define GPU_GEOMETRY_VECTOR_MATH_H

#include "gpu/geometry/figure.h"
#include "gpu/geometry/units.h"
#include "gpu/kernels/lanes.h"

INLINE ints all(int32_t value)
{
    return (ints)lanes_all(value);
}

INLINE ints choose(ints mask, ints yes, ints no)
{
    return (ints)lanes_select(mask, (words)yes, (words)no);
}

INLINE ints clamp(ints value, int32_t low, int32_t high)
{
    return lanes_min(lanes_max(value, all(low)), all(high));
}

INLINE ints times(ints a, ints b)
{
    return (ints)((words)a * (words)b);
}

/* The square root, rounded down, where that is below 2^bits. A bit at a time. */
INLINE ints root_of(ints square, int bits)
{
    words root = {0}, rest = (words)square, bit = lanes_all(1U << 2 * (bits - 1));
    for (; bits > 0; bits--, bit >>= 2) {
        words less = rest - (root | bit);
        ints too_far = (ints)less >> 31;
        rest = lanes_select(too_far, rest, less);
        root = root >> 1 | (bit & ~(words)too_far);
    }
    return (ints)root;
}

/* fine_length() of an offset whose square is given, and which is within half a pixel of the radius.
 *
 * Two steps of Newton's method with a fixed slope come within 1 of it, for every radius from one
 * pixel up, and a comparison settles the rest. They start from the radius itself if that is large,
 * or else from a table. */
INLINE ints length_near_radius(const figure *f, ints square)
{
    /* Half of the middle of the roots of 256 * 64 * i and the next, and 2^14 over that. */
    static const uint8_t starts[16] = {0,   77,  101, 119, 136, 150, 163, 175,
                                       187, 197, 207, 217, 226, 235, 244, 252};
    static const uint8_t slopes[16] = {0,  213, 162, 138, 120, 109, 101, 94,
                                       88, 83,  79,  76,  72,  70,  67,  65};
    int32_t outer = f->radius + HALF_PIXEL;
    words wanted = (words)square * FINE * FINE;
    if (f->radius < PIXEL)
        return root_of((ints)wanted, FINE_BITS + 1);

    words length = lanes_all(f->radius * FINE), slope = lanes_all(f->root_slope);
    if (outer < 8 * PIXEL) {
        int scale = (outer >= 2 * PIXEL) + (outer >= 4 * PIXEL);
        ints cell = square >> (6 + 2 * scale);
        length = lanes_pick(starts, cell) << (1 + scale);
        slope = lanes_pick(slopes, cell) << (ROOT_SLOPE_BITS - 16 - scale);
    }
    for (int step = 0; step < 2; step++)
        length += (words)((ints)((wanted - length * length) * slope) >> ROOT_SLOPE_BITS);
    ints rest = (ints)(wanted - length * length);
    return (ints)length + (rest >> 31) - (((ints)length * 2 - rest) >> 31);
}

/* Out of 256: how much of `length` an offset is. The product with the scale is at most 1 short. */
INLINE ints ramp(ints offset, int32_t length, uint32_t scale)
{
    words within = (words)clamp(offset, 0, length);
    words share = within * scale >> (SCALE_BITS - FINE_BITS);
    return (ints)share - ((ints)(within * FINE_PIXEL - share * length) >= length);
}

/* rise * 16 * over / under, rounded towards zero, given the magnitude of that slope. */
INLINE ints along_slope(ints rise, int32_t over, int32_t under, uint64_t slope)
{
    words height = (words)lanes_max(rise, -rise);
    words quotient = height * (uint32_t)(slope >> SLOPE_BITS) +
                     (height * (uint32_t)(slope % (1 << SLOPE_BITS)) >> SLOPE_BITS);
    ints rest = (ints)(height * (FINE * abs(over)) - quotient * abs(under));
    quotient -= (words)(rest >= abs(under));
    words negative = (words)((rise ^ (over ^ under)) >> 31);
    return (ints)((quotient ^ negative) - negative);
}

#endif
