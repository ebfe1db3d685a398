/* The rules of scalar_cover.c, for a pixel in each lane. Lanes beyond a span are worked out too and
 * never shown, so products that they could overflow are unsigned. */
#ifndef GPU_GEOMETRY_VECTOR_COVERAGE_H
#define GPU_GEOMETRY_VECTOR_COVERAGE_H

#include "gpu/geometry/vector_math.h"

/* The line of pixels that each lane is on. */
typedef struct {
    ints y;                         /* in 1/16 pixel */
    ints axis, left_end, right_end; /* where it crosses a slanted line, in 1/256 pixel */
} lines;

INLINE ints disc_ramp(const figure *f, ints x, ints y)
{
    int32_t outer = f->radius + HALF_PIXEL, inner = MAX(f->radius - HALF_PIXEL, 0);
    ints square = (ints)((words)times(x, x) + (words)times(y, y));
    return outer * FINE - length_near_radius(f, clamp(square, inner * inner, outer * outer));
}

INLINE ints overlap(ints centre, int32_t low, int32_t high)
{
    return clamp(centre + HALF_PIXEL, low, high) - clamp(centre - HALF_PIXEL, low, high);
}

INLINE ints inwards(ints at, int32_t low, int32_t high)
{
    return lanes_min(at - low, high - at);
}

INLINE ints disc(const figure *f, ints x, ints y)
{
    ints depth = disc_ramp(f, x - f->from.x, y - f->from.y);
    return lanes_min(depth, all(f->radius * DISC_LIMIT)) * PER_RAMP;
}

/* Of a pixel that is `across` sixteenths within the box's width. */
INLINE ints sharp_box(const figure *f, ints across, ints y)
{
    ints down = overlap(y, f->from.y - f->radius, f->to.y + f->radius);
    return across * down * (f->strength * PER_SHARED_RAMP);
}

INLINE ints box_side(const figure *f, ints depth)
{
    return clamp(depth + (f->radius + HALF_PIXEL), 0, PIXEL) * FINE;
}

INLINE ints round_box(const figure *f, ints x, ints y, bool corners)
{
    ints across = overlap(x, f->from.x, f->to.x), down = overlap(y, f->from.y, f->to.y);
    ints u = inwards(x, f->from.x, f->to.x), v = inwards(y, f->from.y, f->to.y);
    ints share = across + down, sum = share * box_side(f, choose(across > 0, v, u));
    if (corners)
        sum += times(PIXEL - share, disc_ramp(f, u, v));
    return choose((across > 0) & (down > 0), all(COVERAGE_FULL), times(sum, all(PER_SHARED_RAMP)));
}

/* What one end of a slanted line takes from its side's ramp, and gives of its own. `offset` is from
 * the start of the end's blend. */
INLINE words end_change(const figure *f, figure_kind kind, ints is_left, ints offset, ints x,
                        ints y, ints side)
{
    ints risen = ramp(offset, 2 * f->slant.half, f->slant.end_scale);
    ints share = choose(is_left, FINE_PIXEL - risen, risen), cap = {0};
    if (kind == FIGURE_ROUND_LINE) {
        vertex left = figure_end(f, true), right = figure_end(f, false);
        cap = disc_ramp(f, x - choose(is_left, all(left.x), all(right.x)),
                        y - choose(is_left, all(left.y), all(right.y)));
    }
    return (words)times(share, cap - side);
}

INLINE ints slant(const figure *f, figure_kind kind, const lines *on, ints x, bool ends)
{
    const figure_slant *s = &f->slant;
    int32_t outer = (int32_t)s->outer, inner = (int32_t)s->inner;
    ints at = x * FINE, u = at - on->axis, rising = u >> 31;
    ints side = ramp(u - choose(rising, all(-outer), all(inner)), outer - inner, s->side_scale);
    side = choose(rising, side, FINE_PIXEL - side);
    words sum = (words)side * FINE_PIXEL;
    int32_t unit = kind == FIGURE_HAIRLINE ? f->radius : PER_RAMP_SQUARED;
    if (!ends)
        return (ints)(sum * unit);

    /* The ends share a pixel only if the line is about a pixel long. */
    ints from_left = at - on->left_end + s->half, from_right = at - on->right_end + s->half;
    ints is_left = (from_left - 2 * s->half) >> 31;
    sum += end_change(f, kind, is_left, choose(is_left, from_left, from_right), x, on->y, side);
    if (abs(f->to.x - f->from.x) + f->to.y - f->from.y < 2 * PIXEL)
        sum += end_change(f, kind, all(0), from_right, x, on->y, side) & (words)is_left;
    if (kind == FIGURE_HAIRLINE)
        return (ints)(sum * unit);
    ints middle = (from_left >= 0) & (from_right < 2 * s->half);
    ints off_axis = u ^ rising; /* counts from 0 on both sides */
    ints solid = off_axis < inner, beside = off_axis >= outer;
    return choose(middle & (solid | beside), solid & COVERAGE_FULL, (ints)(sum * unit));
}

INLINE words alpha_of(const figure *f, ints coverage)
{
    return (words)coverage * f->alpha >> COVERAGE_BITS;
}

/* Unless `ends` is set, no pixel may be near a box's corner or a line's end. */
INLINE words alpha_at(const figure *f, figure_kind kind, const lines *on, ints column, bool ends)
{
    ints x = column * PIXEL;
    if (kind == FIGURE_DISC)
        return alpha_of(f, disc(f, x, on->y));
    if (kind == FIGURE_ROUND_BOX)
        return alpha_of(f, round_box(f, x, on->y, ends));
    if (kind != FIGURE_SHARP_BOX)
        return alpha_of(f, slant(f, kind, on, x, ends));
    ints across = overlap(x, f->from.x - f->radius, f->to.x + f->radius);
    return alpha_of(f, sharp_box(f, across, on->y));
}

/* Whether any `live` lane needs the `ends` of alpha_at(). */
INLINE bool near_ends(const figure *f, figure_kind kind, const lines *on, ints column, ints live)
{
    if (kind == FIGURE_DISC || kind == FIGURE_SHARP_BOX)
        return true;
    if (kind == FIGURE_ROUND_BOX)
        return lanes_bits(live & (inwards(on->y, f->from.y, f->to.y) - HALF_PIXEL) >> 31);
    ints at = column * FINE_PIXEL;
    return lanes_bits(live & (lanes_min(at - on->left_end, on->right_end - at) < f->slant.half));
}

#endif
