/* The rules of scalar_cover.c for many pixels at once.
 *
 * A lane is a line of pixels. First each line's span, and the flat run within it, are worked out
 * without visiting a pixel. What is left are two ramps a line, mostly a few pixels long, so they
 * are walked side by side, a column at a time. A long ramp has a whole vector to itself.
 *
 * Lanes beyond a span are worked out too and never shown, so products are unsigned and may wrap. */
#include "gpu/geometry/units.h"
#include "gpu/kernels/vector.h"

enum {
    COLUMNS = 4 /* that are walked together, and stored as one word a line */
};

typedef struct {
    ints y;                         /* in 1/16 pixel */
    ints axis, left_end, right_end; /* where it crosses a slanted line, in 1/256 pixel */
} lines;

/* Pixels, from `left` up to `right`. It is empty if they are the wrong way round. */
typedef struct {
    ints left, right;
} run;

typedef struct {
    run whole, flat;
    ints flat_coverage;
} outline;

/* ---- Arithmetic ---- */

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

/* The root of base^2 + excess, rounded down, if it is less than 2^bits above the base. */
INLINE ints root_above(int32_t base, words excess, int bits)
{
    words root = lanes_all((uint32_t)base << bits);
    for (uint32_t square = 1U << 2 * (bits - 1); square; square >>= 2) {
        words step = root + square;
        ints fits = (ints)excess >= (ints)step;
        excess -= step & (words)fits;
        root = (root >> 1) + (square & (words)fits);
    }
    return (ints)root;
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

/* ---- Coverage ---- */

INLINE ints disc_ramp(int32_t radius, ints x, ints y)
{
    int32_t outer = radius + HALF_PIXEL, inner = MAX(radius - HALF_PIXEL, 0);
    words square = (words)times(x, x) + (words)times(y, y);
    words excess = (words)lanes_max((ints)(square - inner * inner), all(0)) * FINE * FINE;
    ints depth = outer * FINE - root_above(inner * FINE, excess, FINE_BITS);
    return depth & ((ints)square < outer * outer);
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
    ints depth = disc_ramp(f->radius, x - f->from.x, y - f->from.y);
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
        sum += times(PIXEL - share, disc_ramp(f->radius, u, v));
    return choose((across > 0) & (down > 0), all(COVERAGE_FULL), times(sum, all(PER_SHARED_RAMP)));
}

/* What the caps add to a slanted line. They share a pixel only if the line is under a pixel long.
 */
INLINE ints caps(const figure *f, ints x, ints y, ints left_share, ints right_share)
{
    vertex left = f->from.x < f->to.x ? f->from : f->to;
    vertex right = f->from.x < f->to.x ? f->to : f->from;
    ints is_left = left_share > 0;
    ints sum = times(choose(is_left, left_share, right_share),
                     disc_ramp(f->radius, x - choose(is_left, all(left.x), all(right.x)),
                               y - choose(is_left, all(left.y), all(right.y))));
    if (right.x - left.x + f->to.y - f->from.y < 2 * PIXEL)
        sum += times(right_share & is_left, disc_ramp(f->radius, x - right.x, y - right.y));
    return sum;
}

INLINE ints slant(const figure *f, figure_kind kind, const lines *on, ints x, bool ends)
{
    const figure_slant *s = &f->slant;
    int32_t outer = (int32_t)s->outer, inner = (int32_t)s->inner;
    ints at = x * FINE, u = at - on->axis, is_left = u < 0;
    ints side = ramp(u - choose(is_left, all(-outer), all(inner)), outer - inner, s->side_scale);
    side = choose(is_left, side, FINE_PIXEL - side);
    int32_t unit = kind == FIGURE_HAIRLINE ? f->radius : PER_RAMP_SQUARED;
    if (!ends)
        return side * FINE_PIXEL * unit;

    ints from_left = at - on->left_end + s->half, from_right = at - on->right_end + s->half;
    ints left_share = FINE_PIXEL - ramp(from_left, 2 * s->half, s->end_scale);
    ints right_share = ramp(from_right, 2 * s->half, s->end_scale);
    ints sum = side * (FINE_PIXEL - left_share - right_share);
    if (kind == FIGURE_HAIRLINE)
        return sum * unit;
    ints middle = (from_left >= 0) & (from_right <= 2 * s->half);
    ints solid = lanes_max(u, -u) <= inner, beside = (u < -outer) | (u >= outer);
    words capped = (words)sum + (words)caps(f, x, on->y, left_share, right_share);
    return choose(middle & (solid | beside), solid & COVERAGE_FULL, (ints)(capped * unit));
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

/* Whether any pixel from column `first` to `last` of a `live` lane needs the `ends` of alpha_at. */
INLINE bool near_ends(const figure *f, figure_kind kind, const lines *on, ints first, ints last,
                      ints live)
{
    if (kind == FIGURE_DISC || kind == FIGURE_SHARP_BOX)
        return true;
    if (kind == FIGURE_ROUND_BOX)
        return lanes_bits(live & (inwards(on->y, f->from.y, f->to.y) < HALF_PIXEL));
    return lanes_bits(live & ((first * FINE_PIXEL < on->left_end + f->slant.half) |
                              (last * FINE_PIXEL > on->right_end - f->slant.half)));
}

/* ---- Outlines ---- */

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

/* The pixels less than `distance` from a level segment, on lines that are `rise` off it. */
INLINE run chord(int32_t left, int32_t right, ints rise, int32_t distance)
{
    rise = clamp(rise, -distance, distance);
    ints room = distance * distance - 1 - rise * rise;
    ints beyond = root_above(0, (words)room, 32 - __builtin_clz(distance | 1)) + 1;
    return run_if(room >= 0, between(left - beyond, right + beyond, PIXEL_BITS));
}

/* How far from a round end's centre the piece's pixels reach. */
INLINE int32_t reach(const figure *f, figure_piece piece)
{
    return f->radius + (piece == PIECE_VISIBLE ? HALF_PIXEL : PIXEL);
}

INLINE outline disc_outline(const figure *f, figure_piece piece, ints y)
{
    int32_t x = f->from.x;
    return (outline){chord(x, x, y - f->from.y, reach(f, piece)),
                     chord(x, x, y - f->from.y, MAX(f->radius - HALF_PIXEL, 0)),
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
    run round = hull(chord(left, right, v, reach(f, piece)), columns_within(f, PIXEL - 1));
    o.whole.left = choose(outside, round.left, o.whole.left);
    o.whole.right = choose(outside, round.right, o.whole.right);
    /* Past this depth, a pixel that takes a share from a corner finds that full too. */
    run solid = chord(left, right, lanes_max(v, -v) + HALF_PIXEL, f->radius - HALF_PIXEL);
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

INLINE run cap_run(const figure *f, figure_piece piece, bool is_left, run middle, ints y)
{
    vertex end = (f->from.x < f->to.x) == is_left ? f->from : f->to;
    run beyond = is_left ? (run){all(0), middle.left} : (run){middle.right, all(FIGURE_SCREEN)};
    return common(chord(end.x, end.x, y - end.y, reach(f, piece)), beyond);
}

/* Of a line this narrow, the rows of the box hold little but the strip along the axis. Of one this
 * long, that strip is measured closely enough to hold whatever shows of the caps. */
INLINE bool strip_will_do(const figure *f)
{
    return f->radius <= 3 * PIXEL && MAX(abs(f->to.x - f->from.x), f->to.y - f->from.y) >= PIXEL;
}

INLINE outline slant_outline(const figure *f, figure_kind kind, figure_piece piece, const lines *on)
{
    int32_t outer = (int32_t)f->slant.outer, inner = (int32_t)f->slant.inner + 1;
    int32_t half = f->slant.half + 1;
    run strip = between(on->axis - outer - 1, on->axis + outer, FINE_BITS);
    run middle = between(on->left_end - half, on->right_end + half, FINE_BITS);
    outline o = {common(strip, middle), {all(0), all(0)}, all(COVERAGE_FULL)};
    if (kind == FIGURE_HAIRLINE)
        return o;
    /* Short of this width, one ramp across the line is quicker than two. */
    if (outer > COLUMNS * FINE_PIXEL / 2)
        o.flat = common(between(on->axis - inner, on->axis + inner, FINE_BITS), middle);
    if (piece == PIECE_VISIBLE && strip_will_do(f))
        o.whole = strip;
    else if (piece == PIECE_VISIBLE)
        o.whole = hull(hull(cap_run(f, piece, true, middle, on->y), o.whole),
                       cap_run(f, piece, false, middle, on->y));
    else if (piece != PIECE_BODY)
        o.whole = cap_run(f, piece, piece == PIECE_LEFT_CAP, middle, on->y);
    return o;
}

/* ---- Ramps ---- */

typedef uint8_t alpha_line[FIGURE_STRIDE];

INLINE words alpha_columns(const figure *f, figure_kind kind, const lines *on, ints x, bool ends)
{
    words packed = {0};
#pragma GCC unroll COLUMNS
    for (int i = 0; i < COLUMNS; i++)
        packed |= (alpha_at(f, kind, on, x + i, ends) & 255) << 8 * i;
    return packed;
}

INLINE void walk_columns(const figure *f, figure_kind kind, const lines *on, run r, alpha_line *to)
{
    words packed = near_ends(f, kind, on, r.left, r.left + (COLUMNS - 1), r.left < r.right)
                       ? alpha_columns(f, kind, on, r.left, true)
                       : alpha_columns(f, kind, on, r.left, false);
    uint32_t alphas[LANES], columns[LANES];
    lanes_store(alphas, packed);
    lanes_store(columns, (words)r.left);
    for (int i = 0; i < LANES; i++)
        memcpy(to[i] + columns[i], &alphas[i], sizeof *alphas);
}

INLINE void walk_line(const figure *f, figure_kind kind, const lines *on, int x, int end,
                      uint8_t *to)
{
    for (; x < end; x += LANES) {
        ints column = lanes_index() + x;
        lanes_store8(to + x, 255 & (near_ends(f, kind, on, column, column, column < end)
                                        ? alpha_at(f, kind, on, column, true)
                                        : alpha_at(f, kind, on, column, false)));
    }
}

/* May write the bytes after a run too, though not always with the right values. */
INLINE void walk(const figure *f, figure_kind kind, const lines *on, run r, alpha_line *to)
{
    while (LANES > COLUMNS && __builtin_popcount(lanes_bits(
                                  (r.left < r.right) & (r.right - r.left <= LANES))) > COLUMNS) {
        walk_columns(f, kind, on, r, to);
        r.left = lanes_min(r.left + COLUMNS, r.right);
    }
    for (uint32_t open = lanes_bits(r.left < r.right); open; open &= open - 1) {
        int i = __builtin_ctz(open);
        lines one = {all(on->y[i]), all(on->axis[i]), all(on->left_end[i]), all(on->right_end[i])};
        walk_line(f, kind, &one, r.left[i], r.right[i], to[i]);
    }
}

/* Covers LANES of the window's lines, from the `first`. */
INLINE void cover_lines(const figure *f, figure_kind kind, figure_piece piece, const box *window,
                        int first, figure_spans *spans)
{
    ints line = lanes_index() + (window->top + first);
    lines on = {.y = lanes_min(line, all(window->bottom - 1)) * PIXEL};
    outline o;
    if (kind == FIGURE_DISC) {
        o = disc_outline(f, piece, on.y);
    } else if (kind == FIGURE_SHARP_BOX) {
        o = sharp_box_outline(f, on.y);
    } else if (kind == FIGURE_ROUND_BOX) {
        o = round_box_outline(f, piece, on.y);
    } else {
        on = crossings(f, on.y);
        o = slant_outline(f, kind, piece, &on);
    }
    run whole = {clamp(o.whole.left, window->left, window->right),
                 lanes_min(o.whole.right, all(window->right)) & (line < window->bottom)};
    whole.right = lanes_max(whole.right, whole.left);
    run flat = common(o.flat, whole);
    ints none = flat.left >= flat.right;
    flat = (run){choose(none, whole.right, flat.left), choose(none, whole.right, flat.right)};

    lanes_store(spans->left + first, (words)whole.left);
    lanes_store(spans->flat_left + first, (words)flat.left);
    lanes_store(spans->flat_right + first, (words)flat.right);
    lanes_store(spans->right + first, (words)whole.right);
    lanes_store(spans->flat_alpha + first, alpha_of(f, o.flat_coverage));
    /* From left to right, so that what a ramp writes past its end is written again. */
    run ramps[] = {{whole.left, flat.left}, {flat.right, whole.right}};
#pragma GCC unroll 1
    for (size_t i = 0; i < COUNT_OF(ramps); i++)
        walk(f, kind, &on, ramps[i], spans->alpha + first);
}

INLINE void cover_kind(const figure *restrict f, figure_kind kind, figure_piece piece,
                       const box *restrict window, figure_spans *restrict spans)
{
    for (int first = 0; first < FIGURE_LINES && window->top + first < window->bottom;
         first += LANES)
        cover_lines(f, kind, piece, window, first, spans);
}

void KERNEL(cover)(const figure *f, figure_piece piece, const box *window, figure_spans *spans)
{
    if (f->kind == FIGURE_DISC)
        cover_kind(f, FIGURE_DISC, piece, window, spans);
    else if (f->kind == FIGURE_SHARP_BOX)
        cover_kind(f, FIGURE_SHARP_BOX, piece, window, spans);
    else if (f->kind == FIGURE_ROUND_BOX)
        cover_kind(f, FIGURE_ROUND_BOX, piece, window, spans);
    else if (f->kind == FIGURE_EDGE || !f->slant.side_scale)
        figure_cover(f, piece, window, spans);
    else if (f->kind == FIGURE_HAIRLINE)
        cover_kind(f, FIGURE_HAIRLINE, piece, window, spans);
    else
        cover_kind(f, FIGURE_ROUND_LINE, piece, window, spans);
}
