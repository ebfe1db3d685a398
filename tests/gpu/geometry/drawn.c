#include "tests/gpu/geometry/drawn.h"

#include "core/bits.h"

static figure_spans spans;

static void read_line(int line, box window, int16_t *to)
{
    int left = spans.left[line], right = spans.right[line];
    int flat_left = spans.flat_left[line], flat_right = spans.flat_right[line];
    if (left < window.left || flat_left < left || flat_right < flat_left || right < flat_right ||
        right > window.right)
        ck_abort_msg("the span %d %d %d %d is out of order", left, flat_left, flat_right, right);
    for (int x = left; x < right; x++) {
        if (to[x] != UNDRAWN)
            ck_abort_msg("(%d, %d) is drawn twice", x, window.top + line);
        bool flat = x >= flat_left && x < flat_right;
        to[x] = (int16_t)(flat ? spans.flat_alpha[line] : spans.alpha[line][x]);
    }
}

/* White on black, so that a pixel's blue is its alpha. */
static void blend(const kernels *k, const figure *f, box b, int16_t (*to)[FIGURE_SCREEN])
{
    static uint32_t pixels[FIGURE_LINES * CANVAS_STRIDE];
    const paint white = {.color = UINT32_MAX,
                         .color_mask = UINT32_MAX,
                         .source_factor = BLEND_SRC_ALPHA,
                         .target_factor = BLEND_ONE_MINUS_SRC_ALPHA,
                         .alpha_test = TEST_ALWAYS};
    k->blend_figure(&white, f, &b, &spans, &(canvas){.color = pixels});
    for (int line = 0; line < b.bottom - b.top; line++)
        for (int x = b.left; x < b.right; x++) {
            to[line][x] = (int16_t)(pixels[line * CANVAS_STRIDE + x] & 255);
            pixels[line * CANVAS_STRIDE + x] = 0;
        }
}

void draw_window(const kernels *k, const figure *f, bool visible, box window, drawn_lines to)
{
    for (int line = 0; line < window.bottom - window.top; line++)
        for (int x = window.left; x < window.right; x++)
            to[line][x] = visible ? 0 : UNDRAWN;
    box b = {MAX(window.left, f->box.left), window.top, MIN(window.right, f->box.right),
             MIN(window.bottom, f->box.bottom)};
    b.top = MAX(b.top, f->box.top);
    if (b.left >= b.right || b.top >= b.bottom)
        return;
    if (visible)
        blend(k, f, b, to + (b.top - window.top));
    for (figure_piece piece = PIECE_BODY; !visible && piece <= figure_last_piece(f); piece++) {
        k->cover(f, piece, &b, &spans);
        for (int y = b.top; y < b.bottom; y++)
            read_line(y - b.top, b, to[y - window.top]);
    }
}
