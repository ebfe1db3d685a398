/* Sorts a primitive into a kind of figure, and works out what all of its pixels share. */
#include "gpu/geometry/figure.h"

#include "gpu/geometry/units.h"

static vertex least(vertex a, vertex b)
{
    return (vertex){MIN(a.x, b.x), MIN(a.y, b.y)};
}

static vertex most(vertex a, vertex b)
{
    return (vertex){MAX(a.x, b.x), MAX(a.y, b.y)};
}

/* The pixels whose centres are less than `across` and `down` outside the vertices. */
static box box_around(const figure *f, int32_t across, int32_t down)
{
    vertex low = least(f->from, f->to), high = most(f->from, f->to);
    return (box){(low.x - across + PIXEL) >> PIXEL_BITS, (low.y - down + PIXEL) >> PIXEL_BITS,
                 (high.x + across + PIXEL - 1) >> PIXEL_BITS,
                 (high.y + down + PIXEL - 1) >> PIXEL_BITS};
}

static void init_disc(figure *f)
{
    f->kind = FIGURE_DISC;
    f->box = box_around(f, f->radius + PIXEL, f->radius + PIXEL);
}

static void init_box(figure *f)
{
    vertex low = least(f->from, f->to);
    f->to = most(f->from, f->to);
    f->from = low;
    if (f->radius >= PIXEL) {
        f->kind = FIGURE_ROUND_BOX;
        f->box = box_around(f, f->radius + PIXEL, f->radius + HALF_PIXEL);
        return;
    }
    f->kind = FIGURE_SHARP_BOX;
    f->box = box_around(f, f->radius + HALF_PIXEL, f->radius + HALF_PIXEL);
    bool single = f->box.right - f->box.left == 1 || f->box.bottom - f->box.top == 1;
    f->strength = single ? PIXEL : f->radius;
}

/* Only a line that is very long, or very nearly level or upright, is left without them. */
static void prepare_multiplying(figure_slant *s, int64_t dx, int64_t dy, int32_t reach)
{
    const int64_t longest_ramp = 1 << (SCALE_BITS - FINE_BITS), farthest = 1 << 29;
    int64_t side = s->outer - s->inner, end = 2 * s->half, height = dy + reach;
    if (height >= 1 << SLOPE_BITS || side >= longest_ramp || end >= longest_ramp ||
        s->outer >= farthest || height * dx * FINE >= farthest * dy ||
        height * dy * FINE >= farthest * dx)
        return;
    s->side_scale = (1U << SCALE_BITS) / (uint32_t)side;
    s->end_scale = (1U << SCALE_BITS) / (uint32_t)end;
    s->axis_slope = (dx * FINE << SLOPE_BITS) / dy;
    s->end_slope = (dy * FINE << SLOPE_BITS) / dx;
}

static void init_slant(figure *f)
{
    if (f->from.y > f->to.y) {
        vertex top = f->to;
        f->to = f->from;
        f->from = top;
    }
    int32_t radius = MAX(f->radius, HALF_PIXEL);
    f->kind = radius == HALF_PIXEL ? FIGURE_HAIRLINE : FIGURE_ROUND_LINE;
    f->box = box_around(f, radius + PIXEL, radius + HALF_PIXEL);

    int64_t dx = abs(f->to.x - f->from.x), dy = f->to.y - f->from.y, length = fine_length(dx, dy);
    f->slant = (figure_slant){.outer = (radius + HALF_PIXEL) * length / dy,
                              .inner = (radius - HALF_PIXEL) * length / dy,
                              .half = (int32_t)(HALF_PIXEL * length / dx)};
    prepare_multiplying(&f->slant, dx, dy, radius + HALF_PIXEL);
}

/* `from` becomes the end that comes first along the strip. */
static void init_edge(figure *f, dl_primitive primitive)
{
    bool up = primitive == PRIM_EDGE_STRIP_A, down = primitive == PRIM_EDGE_STRIP_B;
    vertex low = least(f->from, f->to), high = most(f->from, f->to);
    if (up || down ? f->from.x >= f->to.x : f->from.y >= f->to.y) {
        vertex first = f->to;
        f->to = f->from;
        f->from = first;
    }
    f->kind = FIGURE_EDGE;
    f->sides = (figure_sides){.above = up, .below = down};
    f->sides.right = up || down ? (f->from.y < f->to.y) == up : primitive == PRIM_EDGE_STRIP_R;
    f->box = (box){primitive == PRIM_EDGE_STRIP_L ? 0 : low.x >> PIXEL_BITS,
                   up ? 0 : (low.y + PIXEL - 1) >> PIXEL_BITS,
                   primitive == PRIM_EDGE_STRIP_R ? FIGURE_SCREEN : high.x >> PIXEL_BITS,
                   down ? FIGURE_SCREEN : (high.y + PIXEL - 1) >> PIXEL_BITS};
}

int figure_init(figure *figures, dl_primitive primitive, vertex from, vertex to, int32_t radius,
                int32_t alpha)
{
    figure *f = figures;
    f->from = from;
    f->to = to;
    f->radius = radius;
    f->alpha = alpha;
    f->root_slope = (1 << ROOT_SLOPE_BITS) / (2 * FINE * MAX(radius, 1));
    if (primitive == PRIM_POINTS) {
        init_disc(f);
    } else if (primitive >= PRIM_EDGE_STRIP_R && primitive <= PRIM_EDGE_STRIP_B) {
        init_edge(f, primitive);
    } else if (primitive == PRIM_RECTS || (from.x == to.x) != (from.y == to.y)) {
        init_box(f);
    } else if (from.x != to.x) {
        init_slant(f);
    } else {
        /* A line of no length is drawn twice. */
        f[1] = f[0];
        init_disc(&f[0]);
        init_box(&f[1]);
        return 2;
    }
    return 1;
}
