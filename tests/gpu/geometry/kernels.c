/* Every vector kernel must cover what the scalar one does, on seeded figures of every size that a
 * display list can give. */
#include "core/bits.h"
#include "tests/gpu/geometry/drawn.h"

enum {
    FIGURES = 6000,                /* of each primitive */
    FARTHEST = 16384 * 16 + 65536, /* VERTEX_FORMAT(0) and VERTEX_TRANSLATE together */
    WIDEST_WINDOW = 128,
};

static int32_t below(uint32_t *seed, int32_t limit)
{
    return (int32_t)(test_random(seed) % limit);
}

/* Each order of magnitude is as likely as the next. */
static int32_t any_size(uint32_t *seed, int bits)
{
    return below(seed, 1 << below(seed, bits + 1));
}

static int32_t near(uint32_t *seed, int32_t at, int bits)
{
    int32_t distance = any_size(seed, bits);
    at += below(seed, 2) ? distance : -distance;
    return CLAMP(at, -FARTHEST, FARTHEST);
}

static vertex vertex_near(uint32_t *seed, vertex at, int bits)
{
    at.x = near(seed, at.x, bits);
    at.y = near(seed, at.y, bits);
    return at;
}

static vertex opposite(vertex v, vertex middle)
{
    return (vertex){CLAMP(2 * middle.x - v.x, -FARTHEST, FARTHEST),
                    CLAMP(2 * middle.y - v.y, -FARTHEST, FARTHEST)};
}

/* It starts at `at`, or passes through it. */
static drawing any_drawing(uint32_t *seed, dl_primitive primitive, vertex at)
{
    drawing d = {primitive, at, at, any_size(seed, primitive == PRIM_POINTS ? 13 : 12), 255};
    if (below(seed, 2))
        d.radius = below(seed, 64);
    if (below(seed, 4) == 0)
        d.alpha = below(seed, 256);
    if (primitive != PRIM_POINTS)
        d.to = vertex_near(seed, at, below(seed, 2) ? 20 : 10);
    if (below(seed, 4) == 0)
        d.from = opposite(d.to, at);
    return d;
}

/* Near `at`, or about a radius from it. */
static box any_window(uint32_t *seed, vertex at, int32_t radius)
{
    int x = (at.x + (below(seed, 5) - 2) * radius / 2) / 16 - below(seed, WIDEST_WINDOW / 4);
    int y = (at.y + (below(seed, 5) - 2) * radius / 2) / 16 - below(seed, FIGURE_LINES);
    box b = {.left = CLAMP(x, 0, FIGURE_SCREEN - 1), .top = CLAMP(y, 0, FIGURE_SCREEN - 1)};
    int width = 1 + below(seed, WIDEST_WINDOW);
    int height = below(seed, 2) ? FIGURE_LINES : 1 + below(seed, FIGURE_LINES);
    b.right = MIN(b.left + width, FIGURE_SCREEN);
    b.bottom = MIN(b.top + height, FIGURE_SCREEN);
    return b;
}

static void compare(const drawing *d, const figure *f, bool visible, box window)
{
    static drawn_lines expected, actual;
    draw_window(&kernels_scalar, f, false, window, expected);
    for (size_t level = !visible; kernels_at(level); level++) {
        draw_window(kernels_at(level), f, visible, window, actual);
        for (int line = 0; line < window.bottom - window.top; line++)
            for (int x = window.left; x < window.right; x++)
                if (actual[line][x] != MAX(expected[line][x], visible ? 0 : UNDRAWN))
                    ck_abort_msg("%s gives %d, not %d, at (%d, %d) of primitive %d from (%d, %d) "
                                 "to (%d, %d) with radius %d and alpha %d",
                                 kernels_at(level)->name, actual[line][x], expected[line][x], x,
                                 window.top + line, d->primitive, d->from.x, d->from.y, d->to.x,
                                 d->to.y, d->radius, d->alpha);
    }
}

START_TEST(every_level_covers_what_the_scalar_kernel_does)
{
    uint32_t seed = _i;
    for (int count = 0; count < FIGURES; count++) {
        vertex at = {.x = below(&seed, 16 * FIGURE_SCREEN)};
        at.y = below(&seed, 16 * FIGURE_SCREEN);
        drawing d = any_drawing(&seed, (dl_primitive)_i, at);
        figure figures[FIGURES_MAX];
        int last = figure_init(figures, d.primitive, d.from, d.to, d.radius, d.alpha) - 1;
        compare(&d, &figures[last], count % 2, any_window(&seed, at, d.radius));
    }
}
END_TEST

/* The vector kernels start their roots in a way that depends on the radius. */
START_TEST(every_level_measures_every_radius_alike)
{
    uint32_t seed = 1;
    for (int32_t radius = 0; radius < 1 << 13; radius++)
        for (int count = radius < 160 ? 64 : 1; count > 0; count--) {
            /* The rim crosses the window at a slant. */
            vertex at = {.x = 64 + below(&seed, 16) - radius * 4 / 5};
            at.y = 64 + below(&seed, 16) - radius * 3 / 5;
            drawing d = {PRIM_POINTS, at, at, radius, 255};
            figure f[FIGURES_MAX];
            figure_init(f, d.primitive, at, at, radius, d.alpha);
            compare(&d, f, false, (box){0, 0, FIGURE_LINES, FIGURE_LINES});
        }
}
END_TEST

void add_kernel_tests(TCase *tests)
{
    tcase_add_test(tests, every_level_measures_every_radius_alike);
    tcase_add_loop_test(tests, every_level_covers_what_the_scalar_kernel_does, PRIM_POINTS,
                        PRIM_RECTS + 1);
}
