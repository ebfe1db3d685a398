/* How much of each pixel a point, line, rectangle or edge covers. Lengths are in 1/16 pixel. */
#ifndef GPU_GEOMETRY_FIGURE_H
#define GPU_GEOMETRY_FIGURE_H

#include "core/dl.h"
#include "core/part.h"

typedef struct {
    int32_t x, y;
} vertex;

typedef struct {
    int left, top, right, bottom; /* pixels that it may touch; right and bottom are exclusive */
    dl_primitive primitive;
    vertex from, to;
    int32_t radius;
} figure;

/* The pixels of one line that a figure draws: left <= solid_left <= solid_right <= right. Those
 * from solid_left up to solid_right are covered in full. */
typedef struct {
    int left, solid_left, solid_right, right;
} figure_span;

/* A point has `from` equal to `to`; a strip is one figure for each segment. */
void figure_init(figure *f, const family *of, dl_primitive primitive, vertex from, vertex to,
                 int32_t radius);

/* Finds the span on line `y` within [left, right), and writes coverage[x], 0 to 255, for its
 * pixels outside the solid part. It may scribble on the 64 bytes after `right`. */
figure_span figure_cover(const figure *f, int y, int left, int right, uint8_t *coverage);

#endif
