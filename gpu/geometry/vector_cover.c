/* Covers a figure with vectors, into spans or straight into pixels.
 *
 * Once the outline has given each line its flat run, two ramps a line are left, mostly a few pixels
 * long. So a vector takes four pixels from each of LANES / 4 lines. */
#include "gpu/geometry/vector_outline.h"
#include "gpu/kernels/vector.h"

enum {
    FOUR = 4,
    TILE_LINES = LANES / FOUR,
};

/* The `lines` of a window. */
typedef struct {
    int32_t y[FIGURE_LINES], axis[FIGURE_LINES], left_end[FIGURE_LINES], right_end[FIGURE_LINES];
} line_table;

typedef struct {
    figure_spans *spans;
    bool blends;      /* whether to blend into `pixels`, and leave the spans' alphas unset */
    uint32_t *pixels; /* column 0 of the window's first line */
    uint32_t rgb;
} target;

INLINE bool is_slant(figure_kind kind)
{
    return kind == FIGURE_HAIRLINE || kind == FIGURE_ROUND_LINE;
}

INLINE outline outline_of(const figure *f, figure_kind kind, figure_piece piece, const lines *on)
{
    if (kind == FIGURE_DISC)
        return disc_outline(f, piece, on->y);
    if (kind == FIGURE_SHARP_BOX)
        return sharp_box_outline(f, on->y);
    if (kind == FIGURE_ROUND_BOX)
        return round_box_outline(f, piece, on->y);
    return slant_outline(f, kind, piece, on);
}

/* Sets all but the alphas of LANES lines, from the `first`. Returns whether any has a flat run. */
INLINE bool outline_lines(const figure *f, figure_kind kind, figure_piece piece, const box *window,
                          int first, line_table *table, figure_spans *spans)
{
    ints line = lanes_index() + (window->top + first);
    lines on = {.y = lanes_min(line, all(window->bottom - 1)) * PIXEL};
    lanes_store(table->y + first, (words)on.y);
    if (is_slant(kind)) {
        on = crossings(f, on.y);
        lanes_store(table->axis + first, (words)on.axis);
        lanes_store(table->left_end + first, (words)on.left_end);
        lanes_store(table->right_end + first, (words)on.right_end);
    }
    outline o = outline_of(f, kind, piece, &on);
    run whole = {clamp(o.whole.left, window->left, window->right),
                 lanes_min(o.whole.right, all(window->right)) & (line < window->bottom)};
    whole.right = lanes_max(whole.right, whole.left);
    run flat = common(o.flat, whole);
    ints has_flat = (flat.left < flat.right) & (whole.right - whole.left > NARROW);
    lanes_store(spans->left + first, (words)whole.left);
    lanes_store(spans->flat_left + first, (words)choose(has_flat, flat.left, whole.right));
    lanes_store(spans->flat_right + first, (words)choose(has_flat, flat.right, whole.right));
    lanes_store(spans->right + first, (words)whole.right);
    lanes_store(spans->flat_alpha + first, alpha_of(f, o.flat_coverage));
    return lanes_bits(has_flat);
}

/* Puts four pixels on each line from the `first`, at the column in that line's first lane. */
INLINE void put_tile(target to, int first, ints column, words alpha)
{
    uint32_t at[LANES];
    lanes_store(at, (words)(column + ((lanes_index() >> 2) + first) * FIGURE_STRIDE)
                        << (to.blends ? 2 : 0));
    if (to.blends) {
        halves weight = lanes_spread(alpha, 0);
        words under = lanes_load_fours(to.pixels, at);
        lanes_store_fours(to.pixels, at, pixels_mix(alpha << 24 | to.rgb, weight, under, ~weight));
        return;
    }
    uint8_t bytes[LANES];
    lanes_store8(bytes, alpha);
    for (int i = 0; i < LANES; i += FOUR)
        memcpy((uint8_t *)to.spans->alpha + at[i], bytes + i, FOUR);
}

/* From left[i] up to right[i] on each line. A span's alphas just after that become 0. */
INLINE void walk_ramps(const figure *f, figure_kind kind, const line_table *table, int count,
                       const int32_t *left, const int32_t *right, target to)
{
    for (int first = 0; first < count; first += TILE_LINES) {
        lines on = {.y = lanes_fourfold(table->y + first)};
        if (is_slant(kind))
            on = (lines){on.y, lanes_fourfold(table->axis + first),
                         lanes_fourfold(table->left_end + first),
                         lanes_fourfold(table->right_end + first)};
        ints x = lanes_fourfold(left + first), end = lanes_fourfold(right + first);
        for (; lanes_bits(x < end); x = lanes_min(x + FOUR, end)) {
            ints column = x + (lanes_index() & (FOUR - 1)), live = column < end;
            words alpha = near_ends(f, kind, &on, column, live)
                              ? alpha_at(f, kind, &on, column, true)
                              : alpha_at(f, kind, &on, column, false);
            put_tile(to, first, x, alpha & (words)live);
        }
    }
}

INLINE void cover_kind(const figure *f, figure_kind kind, figure_piece piece, const box *window,
                       target to)
{
    figure_spans *spans = to.spans;
    int count = window->bottom - window->top;
    line_table table;
    bool has_flat = false;
    for (int first = 0; first < FIGURE_LINES && first < count; first += LANES)
        has_flat |= outline_lines(f, kind, piece, window, first, &table, spans);
    walk_ramps(f, kind, &table, count, spans->left, spans->flat_left, to);
    if (!has_flat)
        return;
    walk_ramps(f, kind, &table, count, spans->flat_right, spans->right, to);
    if (to.blends)
        KERNEL(blend_flats)(spans, count, to.rgb, to.pixels);
}

/* Returns false, with nothing done, for a figure that is left to the scalar kernel. */
INLINE bool cover_any(const figure *restrict f, figure_piece piece, const box *window, target to)
{
    if (f->kind == FIGURE_DISC)
        cover_kind(f, FIGURE_DISC, piece, window, to);
    else if (f->kind == FIGURE_SHARP_BOX)
        cover_kind(f, FIGURE_SHARP_BOX, piece, window, to);
    else if (f->kind == FIGURE_ROUND_BOX)
        cover_kind(f, FIGURE_ROUND_BOX, piece, window, to);
    else if (f->kind == FIGURE_EDGE || !f->slant.side_scale)
        return false;
    else if (f->kind == FIGURE_HAIRLINE)
        cover_kind(f, FIGURE_HAIRLINE, piece, window, to);
    else
        cover_kind(f, FIGURE_ROUND_LINE, piece, window, to);
    return true;
}

void KERNEL(cover)(const figure *f, figure_piece piece, const box *window, figure_spans *spans)
{
    if (!cover_any(f, piece, window, (target){.spans = spans}))
        figure_cover(f, piece, window, spans);
}

void KERNEL(blend_figure)(const paint *p, const figure *f, const box *window, figure_spans *spans,
                          const canvas *to)
{
    if (cover_any(f, PIECE_VISIBLE, window, (target){spans, true, to->color, p->color & 0xFFFFFF}))
        return;
    figure_cover(f, PIECE_VISIBLE, window, spans);
    KERNEL(paint_spans)(p, spans, window->bottom - window->top, to);
}
