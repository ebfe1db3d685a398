/* The rules of docs/rules-geometry.md, one pixel at a time. */
#include "gpu/geometry/figure.h"
#include "gpu/geometry/units.h"

enum {
    NOT_DRAWN = -1
};

/* Where one line of pixels meets a slanted line, as x in 1/256 pixel. */
typedef struct {
    int64_t axis;
    int64_t left_end, right_end; /* the perpendiculars through its ends */
} crossing;

static bool within(int64_t distance, int64_t x, int64_t y)
{
    return x * x + y * y <= distance * distance;
}

/* Out of 256: how far the offset lies within the radius and half a pixel. */
static int32_t disc_ramp(int32_t radius, int32_t x, int32_t y)
{
    if (!within(radius + HALF_PIXEL, x, y))
        return 0;
    if (radius >= HALF_PIXEL && within(radius - HALF_PIXEL, x, y))
        return FINE_PIXEL;
    return (int32_t)MIN((radius + HALF_PIXEL) * FINE - fine_length(x, y), FINE_PIXEL);
}

static int32_t round_end(int32_t radius, int32_t x, int32_t y)
{
    return within(radius + PIXEL, x, y) ? disc_ramp(radius, x, y) * PER_RAMP : NOT_DRAWN;
}

static int32_t disc(const figure *f, int32_t x, int32_t y)
{
    int32_t coverage = round_end(f->radius, x - f->from.x, y - f->from.y);
    return MIN(coverage, f->radius * DISC_LIMIT * PER_RAMP);
}

/* ---- Boxes ---- */

/* Out of 16: how much of a pixel lies between two bounds. */
static int32_t overlap(int32_t centre, int32_t low, int32_t high)
{
    return MAX(MIN(centre + HALF_PIXEL, high) - MAX(centre - HALF_PIXEL, low), 0);
}

static int32_t sharp_box(const figure *f, int32_t x, int32_t y)
{
    int32_t area = overlap(x, f->from.x - f->radius, f->to.x + f->radius) *
                   overlap(y, f->from.y - f->radius, f->to.y + f->radius);
    return area * f->strength * PER_SHARED_RAMP;
}

static int32_t round_box(const figure *f, int32_t x, int32_t y)
{
    int32_t across = overlap(x, f->from.x, f->to.x), down = overlap(y, f->from.y, f->to.y);
    if (across && down)
        return COVERAGE_FULL;
    /* Inwards from the nearer side of the rectangle between the vertices. */
    int32_t u = MIN(x - f->from.x, f->to.x - x), v = MIN(y - f->from.y, f->to.y - y);
    if (!across && !down)
        return round_end(f->radius, u, v);
    int32_t side = MIN(f->radius + HALF_PIXEL + (across ? v : u), PIXEL) * FINE;
    if (side <= 0)
        return NOT_DRAWN;
    int32_t share = across + down;
    return (share * side + (PIXEL - share) * disc_ramp(f->radius, u, v)) * PER_SHARED_RAMP;
}

/* ---- Slanted lines ---- */

/* The divisions round towards zero. */
static crossing crossing_at(const figure *f, int32_t y)
{
    int64_t dx = f->to.x - f->from.x, dy = f->to.y - f->from.y;
    vertex left = figure_end(f, true), right = figure_end(f, false);
    return (crossing){f->from.x * FINE + (y - f->from.y) * dx * FINE / dy,
                      left.x * FINE - (y - left.y) * dy * FINE / dx,
                      right.x * FINE - (y - right.y) * dy * FINE / dx};
}

/* Out of 256: how far `x` has come from `start` towards `end`. */
static int32_t ramp(int64_t x, int64_t start, int64_t end)
{
    if (x <= start)
        return 0;
    return x >= end ? FINE_PIXEL : (int32_t)((x - start) * FINE_PIXEL / (end - start));
}

static int32_t body(const figure *f, const crossing *c, int32_t x, int32_t y)
{
    const figure_slant *s = &f->slant;
    int64_t at = x * FINE, u = at - c->axis;
    if (u < -s->outer || u >= s->outer)
        return NOT_DRAWN;
    int32_t side = ramp(u, -s->outer, -s->inner) - ramp(u, s->inner, s->outer);
    int32_t left_share = FINE_PIXEL - ramp(at - c->left_end, -s->half, s->half);
    int32_t right_share = ramp(at - c->right_end, -s->half, s->half);
    int32_t sum = side * (FINE_PIXEL - left_share - right_share);
    if (f->kind == FIGURE_HAIRLINE)
        return sum * f->radius * PER_RAMP_SQUARED / HALF_PIXEL;
    if (u >= -s->inner && u < s->inner)
        return COVERAGE_FULL;
    vertex left = figure_end(f, true), right = figure_end(f, false);
    if (left_share)
        sum += left_share * disc_ramp(f->radius, x - left.x, y - left.y);
    if (right_share)
        sum += right_share * disc_ramp(f->radius, x - right.x, y - right.y);
    return sum * PER_RAMP_SQUARED;
}

static int32_t slant(const figure *f, figure_piece piece, const crossing *c, int32_t x, int32_t y)
{
    figure_piece found = PIECE_BODY;
    if (x * FINE < c->left_end - f->slant.half)
        found = PIECE_LEFT_CAP;
    else if (x * FINE >= c->right_end + f->slant.half)
        found = PIECE_RIGHT_CAP;
    if (found > figure_last_piece(f) || (piece != PIECE_VISIBLE && piece != found))
        return NOT_DRAWN;
    if (found == PIECE_BODY)
        return body(f, c, x, y);
    vertex end = figure_end(f, found == PIECE_LEFT_CAP);
    return round_end(f->radius, x - end.x, y - end.y);
}

/* ---- Lines of pixels ---- */

static int32_t coverage_at(const figure *f, figure_piece piece, const crossing *c, int32_t x,
                           int32_t y)
{
    switch (f->kind) {
    case FIGURE_DISC:
        return disc(f, x, y);
    case FIGURE_SHARP_BOX:
        return sharp_box(f, x, y);
    case FIGURE_ROUND_BOX:
        return round_box(f, x, y);
    default:
        return slant(f, piece, c, x, y);
    }
}

static void cover_line(const figure *f, figure_piece piece, const box *window, int line,
                       figure_spans *spans)
{
    int32_t y = (window->top + line) * PIXEL;
    int from = window->left, to = window->right;
    crossing c = {0};
    if (f->kind == FIGURE_HAIRLINE || f->kind == FIGURE_ROUND_LINE) {
        /* Not even the rim of a cap is twice as far from the axis as the body's side. */
        c = crossing_at(f, y);
        from = (int)CLAMP((c.axis - 2 * f->slant.outer) >> FINE_BITS, from, to);
        to = (int)CLAMP(((c.axis + 2 * f->slant.outer) >> FINE_BITS) + 1, from, to);
    }
    int left = to, right = from;
    for (int x = from; x < to; x++) {
        int32_t coverage = coverage_at(f, piece, &c, x * PIXEL, y);
        spans->alpha[line][x] = (uint8_t)(MAX(coverage, 0) * f->alpha >> COVERAGE_BITS);
        if (coverage != NOT_DRAWN) {
            left = MIN(left, x);
            right = x + 1;
        }
    }
    spans->left[line] = left;
    spans->flat_left[line] = spans->flat_right[line] = spans->right[line] = MAX(left, right);
    spans->flat_alpha[line] = 0;
}

/* An edge is not smoothed. The division rounds towards zero. */
static void cover_edge_line(const figure *f, const box *window, int line, figure_spans *spans)
{
    int32_t y = (window->top + line) * PIXEL;
    vertex a = f->from, b = f->to;
    int left = window->left, right = window->right;
    if (y < MIN(a.y, b.y)) {
        right = f->sides.above ? right : left;
    } else if (y >= MAX(a.y, b.y)) {
        right = f->sides.below ? right : left;
    } else {
        int x = (int)(a.x + (int64_t)(y - a.y) * (b.x - a.x) / (b.y - a.y)) >> PIXEL_BITS;
        if (f->sides.right)
            left = CLAMP(x, left, right);
        else
            right = CLAMP(x, left, right);
    }
    spans->left[line] = spans->flat_left[line] = left;
    spans->right[line] = spans->flat_right[line] = right;
    spans->flat_alpha[line] = f->alpha;
}

void figure_cover(const figure *f, figure_piece piece, const box *window, figure_spans *spans)
{
    for (int line = 0; line < window->bottom - window->top; line++) {
        if (f->kind == FIGURE_EDGE)
            cover_edge_line(f, window, line, spans);
        else
            cover_line(f, piece, window, line, spans);
    }
}
