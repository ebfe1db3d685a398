/* The chip clocks that a shape adds to each line that it touches, from the documented fill rates.
 *
 * Not modelled: any set-up time of a shape, and the narrower lines near a round end. */
#ifndef GPU_COST_H
#define GPU_COST_H

#include "gpu/bitmap.h"
#include "gpu/geometry/figure.h"

uint16_t cost_of_bitmap(const family *of, const bitmap *b, int width);

/* For a CLEAR or a figure. */
uint16_t cost_of_fill(const family *of, int width);

/* The most pixels that a segment draws on one line. `radius` and the ends are in 1/16 pixel. */
int cost_segment_width(vertex from, vertex to, int32_t radius);

#endif
