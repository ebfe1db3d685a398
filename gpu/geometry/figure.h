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

/* Pixels; right and bottom are exclusive. */
typedef struct {
    int left, top, right, bottom;
} box;

typedef enum {
    FIGURE_DISC,
    FIGURE_SHARP_BOX,  /* a rectangle, or a level or upright line, with a radius under a pixel */
    FIGURE_ROUND_BOX,  /* the same with a larger radius */
    FIGURE_HAIRLINE,   /* a slanted line of at most one pixel's width */
    FIGURE_ROUND_LINE, /* a wider one */
    FIGURE_EDGE,
} figure_kind;

/* How a slanted line meets each line of pixels. These distances run along x, in 1/256 pixel. */
typedef struct {
    int64_t outer, inner; /* from the axis to where coverage starts, and to where it is full */
    int32_t half;         /* from an end to either side of the blend between body and cap */
    /* For multiplying in place of dividing; all 0 if the line's sums need more than 32 bits. */
    uint32_t side_scale, end_scale; /* 2^31 over the lengths of those two ramps */
    uint64_t axis_slope, end_slope; /* 16 |dx / dy| and 16 |dy / dx|, with 16 bits of fraction */
} figure_slant;

/* What an edge fills. */
typedef struct {
    bool above, below; /* the lines before and after the segment's own */
    bool right;        /* on its own lines: the right side, or else the left */
} figure_sides;

typedef struct {
    box box; /* that it may touch */
    figure_kind kind;
    vertex from, to; /* of a box, its top left and bottom right; of a slant, top and bottom */
    int32_t radius;
    int32_t alpha;
    int32_t root_slope; /* for the vector kernels: 2^22 over the diameter in 1/256 pixel */
    union {
        int32_t strength; /* of a sharp box, in 1/16 */
        figure_slant slant;
        figure_sides sides;
    };
} figure;

static inline vertex figure_end(const figure *f, bool left)
{
    return (f->from.x < f->to.x) == left ? f->from : f->to;
}

/* The chip draws a rim of pixels whose alpha is 0, which matter to stencil, tags and some blends.
 * Those of a round line can leave gaps, so it is drawn in three pieces of one span a line. */
typedef enum {
    PIECE_VISIBLE, /* all whose alpha is above 0, and any others that are convenient */
    PIECE_BODY,
    PIECE_LEFT_CAP,
    PIECE_RIGHT_CAP,
} figure_piece;

/* The pieces from PIECE_BODY to this one make up the figure. */
static inline figure_piece figure_last_piece(const figure *f)
{
    return f->kind == FIGURE_ROUND_LINE ? PIECE_RIGHT_CAP : PIECE_BODY;
}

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
 * strip draws, in order, and returns how many. `alpha` is COLOR_A. Coordinates must be within
 * 2^19 of 0 and the radius below 2^13, as all that a display list can give are. */
int figure_init(figure *figures, dl_primitive primitive, vertex from, vertex to, int32_t radius,
                int32_t alpha);

/* Covers a window of at least one pixel and at most FIGURE_LINES lines, which must lie within the
 * figure's box and the screen. This is the scalar kernel, which defines the pixels. */
void figure_cover(const figure *f, figure_piece piece, const box *window, figure_spans *spans);

#endif
