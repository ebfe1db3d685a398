/* Where the span of each lane's line lies, and the flat run within it, without visiting a pixel. */
#ifndef GPU_GEOMETRY_VECTOR_OUTLINE_H
#define GPU_GEOMETRY_VECTOR_OUTLINE_H

#include "gpu/geometry/vector_coverage.h"

enum {
    NARROW = 8 /* pixels, up to which a span is quicker as one ramp, with no flat run */
};

/* Pixels, from `left` up to `right`. It is empty if they are the wrong way round. */
typedef struct {
    ints left, right;
} run;

typedef struct {
    run whole, flat;
    ints flat_coverage;
} outline;

/* The pixels strictly between two positions that have `bits` of fraction. */
INLINE run between(ints low, ints high, int bits)
{
    return (run){(low >> bits) + 1, ((high - 1) >> bits) + 1};
}

INLINE run run_if(ints mask, run r)
{
    return (run){choose(mask, r.left, all(FIGURE_SCREEN)), r.right & mask};
}

INLINE run common(run a, run b)
{
    return (run){lanes_max(a.left, b.left), lanes_min(a.right, b.right)};
}

INLINE run hull(run a, run b)
{
    a = run_if(a.left < a.right, a);
    b = run_if(b.left < b.right, b);
    return (run){lanes_min(a.left, b.left), lanes_max(a.right, b.right)};
}

/* What may be given up for a quicker root: a quarter of a pixel, on one side of the truth. */
typedef enum {
    EXACTLY,
    AT_LEAST,
    AT_MOST,
} precision;

/* The pixels at most `distance` from a level segment, on lines that are `rise` off it. */
INLINE run chord(int32_t left, int32_t right, ints rise, int32_t distance, precision p)
{
    int dropped = p == EXACTLY ? 0 : PIXEL_BITS - 2;
    rise = clamp(rise, -distance - 1, distance + 1);
    ints room = distance * distance - rise * rise;
    ints root = root_of(room >> 2 * dropped, 32 - __builtin_clz(distance >> dropped | 1));
    ints beyond = (root << dropped) + (p == AT_LEAST ? 1 << dropped : 1);
    return run_if(room >= 0, between(left - beyond, right + beyond, PIXEL_BITS));
}

/* The pixels of a piece that round ends draw. */
INLINE run round_run(const figure *f, figure_piece piece, int32_t left, int32_t right, ints rise)
{
    if (piece == PIECE_VISIBLE)
        return chord(left, right, rise, f->radius + HALF_PIXEL, AT_LEAST);
    return chord(left, right, rise, f->radius + PIXEL, EXACTLY);
}

/* Pixels that they cover fully, or for a small point, too few for a flat run. */
INLINE run solid_run(const figure *f, int32_t left, int32_t right, ints rise)
{
    return chord(left, right, rise, MAX(f->radius - HALF_PIXEL, 0), AT_MOST);
}

INLINE outline disc_outline(const figure *f, figure_piece piece, ints y)
{
    int32_t x = f->from.x;
    return (outline){round_run(f, piece, x, x, y - f->from.y), solid_run(f, x, x, y - f->from.y),
                     all(COVERAGE_FULL)};
}

/* The pixels that lie wholly within a box's width, once it has grown by `margin`. */
INLINE run columns_within(const figure *f, int32_t margin)
{
    margin -= HALF_PIXEL - 1;
    return between(all(f->from.x - margin), all(f->to.x + margin), PIXEL_BITS);
}

INLINE outline sharp_box_outline(const figure *f, ints y)
{
    return (outline){
        {all(0), all(FIGURE_SCREEN)}, columns_within(f, f->radius), sharp_box(f, all(PIXEL), y)};
}

INLINE outline round_box_outline(const figure *f, figure_piece piece, ints y)
{
    int32_t left = f->from.x, right = f->to.x, side = f->radius + HALF_PIXEL;
    outline o = {between(all(left - side), all(right + side), PIXEL_BITS),
                 columns_within(f, f->radius), all(COVERAGE_FULL)};
    ints v = inwards(y, f->from.y, f->to.y), curved = v < HALF_PIXEL;
    if (!lanes_bits(curved))
        return o;
    ints outside = overlap(y, f->from.y, f->to.y) == 0;
    /* A pixel that is partly between the corners' centres is drawn even where they miss it. */
    run round = hull(round_run(f, piece, left, right, v), columns_within(f, PIXEL - 1));
    o.whole.left = choose(outside, round.left, o.whole.left);
    o.whole.right = choose(outside, round.right, o.whole.right);
    /* Past this depth, a pixel that takes a share from a corner finds that full too. */
    run solid = solid_run(f, left, right, lanes_max(v, -v) + HALF_PIXEL);
    solid = hull(solid, columns_within(f, 0));
    o.flat.left = choose(curved, solid.left, o.flat.left);
    o.flat.right = choose(curved, solid.right, o.flat.right);
    o.flat_coverage = box_side(f, v) * PER_RAMP;
    return o;
}

INLINE lines crossings(const figure *f, ints y)
{
    const figure_slant *s = &f->slant;
    int32_t dx = f->to.x - f->from.x, dy = f->to.y - f->from.y;
    ints top = f->from.x * FINE - along_slope(y - f->from.y, dy, dx, s->end_slope);
    ints bottom = f->to.x * FINE - along_slope(y - f->to.y, dy, dx, s->end_slope);
    return (lines){y, f->from.x * FINE + along_slope(y - f->from.y, dx, dy, s->axis_slope),
                   lanes_min(top, bottom), lanes_max(top, bottom)};
}

/* From `margin` before one crossing up to, but without, `margin` after another. */
INLINE run widened(ints first, ints last, int32_t margin)
{
    return between(first - margin - 1, last + margin, FINE_BITS);
}

INLINE run cap_run(const figure *f, figure_piece piece, bool is_left, run middle, ints y)
{
    vertex end = figure_end(f, is_left);
    run beyond = is_left ? (run){all(0), middle.left} : (run){middle.right, all(FIGURE_SCREEN)};
    return common(round_run(f, piece, end.x, end.x, y - end.y), beyond);
}

/* Of a line this narrow, the rows of the box hold little but the strip along the axis. Of one this
 * long, that strip is measured closely enough to hold whatever shows of the caps. */
INLINE bool strip_will_do(const figure *f)
{
    return f->radius <= 3 * PIXEL && MAX(abs(f->to.x - f->from.x), f->to.y - f->from.y) >= PIXEL;
}

INLINE outline slant_outline(const figure *f, figure_kind kind, figure_piece piece, const lines *on)
{
    int32_t outer = (int32_t)f->slant.outer;
    run strip = widened(on->axis, on->axis, outer);
    run middle = widened(on->left_end, on->right_end, f->slant.half);
    outline o = {common(strip, middle), {all(0), all(0)}, all(COVERAGE_FULL)};
    if (kind == FIGURE_HAIRLINE)
        return o;
    if (outer > NARROW * FINE_PIXEL / 2)
        o.flat = common(widened(on->axis, on->axis, (int32_t)f->slant.inner), middle);
    if (piece == PIECE_VISIBLE && strip_will_do(f))
        o.whole = strip;
    else if (piece == PIECE_VISIBLE)
        o.whole = hull(hull(cap_run(f, piece, true, middle, on->y), o.whole),
                       cap_run(f, piece, false, middle, on->y));
    else if (piece != PIECE_BODY)
        o.whole = cap_run(f, piece, piece == PIECE_LEFT_CAP, middle, on->y);
    return o;
}

#endif
