/* The units and the measure of distance that the rules of coverage share. */
#ifndef GPU_GEOMETRY_UNITS_H
#define GPU_GEOMETRY_UNITS_H

#include "core/bits.h"

#include <stdlib.h>

enum {
    /* Vertices and radii are in 1/16 pixel. */
    PIXEL_BITS = 4,
    PIXEL = 1 << PIXEL_BITS,
    HALF_PIXEL = PIXEL / 2,

    /* Distances, and ramps that rise over one pixel, are in 1/256 pixel. */
    FINE_BITS = 8,
    FINE_PIXEL = 1 << FINE_BITS,
    FINE = FINE_PIXEL / PIXEL,

    /* Coverage is wide enough for every rule's product, since it is rounded only once: after it
     * has been multiplied by COLOR_A. */
    COVERAGE_BITS = 19,
    COVERAGE_FULL = 1 << COVERAGE_BITS,
    PER_RAMP = COVERAGE_FULL / FINE_PIXEL,    /* for a value out of 256 */
    PER_SHARED_RAMP = PER_RAMP / PIXEL,       /* and that weighted out of 16 */
    PER_RAMP_SQUARED = PER_RAMP / FINE_PIXEL, /* or out of 256 */
    DISC_LIMIT = FINE_PIXEL / HALF_PIXEL,     /* the most ramp for each unit of radius */

    SLOPE_BITS = 16,      /* of figure_slant's slopes */
    SCALE_BITS = 31,      /* and of its scales */
    ROOT_SLOPE_BITS = 22, /* of a figure's root_slope */
};

/* The length of a vector in 1/256 pixel, rounded down. No step of Newton's method falls short. */
static inline int64_t fine_length(int64_t x, int64_t y)
{
    int64_t square = (x * x + y * y) * FINE * FINE;
    int64_t length = MAX(FINE * MAX(llabs(x), llabs(y)), 1);
    do
        length = (length + square / length) / 2;
    while (length * length > square);
    return length;
}

#endif
