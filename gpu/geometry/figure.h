/* Which pixels a point, line, rectangle or edge draws, and with what source alpha. Lengths are in
 * 1/16 pixel, and a pixel's centre is at 16 times its index. docs/rules-geometry.md has the rules.
 */
#ifndef GPU_GEOMETRY_FIGURE_H
#define GPU_GEOMETRY_FIGURE_H

#include "core/dl.h"

#include <stdbool.h>

enum {
    FIGURES_MAX = 2,   /* for one point or segment */
    FIGURE_LINES = 16, /* that one call covers */
    FIGURE_SCREEN = 2048,
    FIGURE_STRIDE = FIGURE_SCREEN + 64,
};

typedef struct {
    int32_t x, y;
} vertex;

typedef struct {
    int left, top, right, bottom; /* pixels that it may touch; right and bottom are exclusive */
    dl_primitive primitive;
    vertex from, to;
    int32_t radius;
    int32_t alpha;
} figure;

/* Successive lines of a figure. Line i draws the pixels from left[i] up to right[i], even those
 * whose alpha is 0. Those from flat_left[i] up to flat_right[i] have flat_alpha[i], and the others
 * alpha[i][x]. Always left <= flat_left <= flat_right <= right. */
typedef struct {
    int32_t left[FIGURE_LINES], flat_left[FIGURE_LINES];
    int32_t flat_right[FIGURE_LINES], right[FIGURE_LINES];
    int32_t flat_alpha[FIGURE_LINES];
    uint8_t alpha[FIGURE_LINES][FIGURE_STRIDE];
} figure_spans;

/* Writes the figures that a point (`from` equal to `to`), a rectangle or one segment of a line or
 * strip draws, in order, and returns how many. `alpha` is COLOR_A. */
int figure_init(figure *figures, dl_primitive primitive, vertex from, vertex to, int32_t radius,
                int32_t alpha);

/* Covers lines `top` to `bottom - 1`, at most FIGURE_LINES of them, between columns `left` and
 * `right - 1`. That box must lie within the figure's, and not be empty. */
void figure_cover(const figure *f, int left, int top, int right, int bottom, figure_spans *spans);

#endif
