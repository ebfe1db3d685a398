/* Bitmaps: sampled and painted a block at a time, or sampled once into a stamp. */
#include "core/bits.h"
#include "gpu/kernels/vector.h"

static bool stays(int32_t step, int32_t size, bool repeat, bool bilinear)
{
    return step == 0 || (size == 1 && repeat && !bilinear);
}

/* Whether a step always leads to the same sample, as it does along a gradient's bands. */
static bool is_level(const bitmap *b, texture_point step)
{
    const texture *t = &b->texture;
    return stays(step.u, t->width, t->repeat_x, b->bilinear) &&
           stays(step.v, t->height, t->repeat_y, b->bilinear);
}

static void draw_level_lines(const paint *p, const bitmap *b, const uint8_t *memory,
                             texture_point at, int width, int lines, const canvas *to)
{
    bitmap downwards = *b;
    downwards.across = b->down;
    block colors;
    colors.width = lines;
    colors.lines = 1;
    KERNEL(sample)(&downwards, memory, at, &colors);
    KERNEL(paint_lines)(p, colors.texels[0], width, lines, to);
}

void KERNEL(draw_bitmap)(const paint *p, const bitmap *b, const uint8_t *memory, texture_point at,
                         int width, int lines, const canvas *to)
{
    if (is_level(b, b->across)) {
        draw_level_lines(p, b, memory, at, width, lines, to);
        return;
    }
    paint state = *p;
    if (p->color >> 24 == 255 && blends_by_default(p) && bitmap_is_opaque(b, at, width, lines)) {
        state.source_factor = BLEND_ONE;
        state.target_factor = BLEND_ZERO;
    }
    block samples;
    samples.lines = is_level(b, b->down) ? 1 : lines;
    for (int x = 0; x < width; x += BLOCK_WIDTH) {
        samples.width = MIN(width - x, BLOCK_WIDTH);
        KERNEL(sample)(b, memory, bitmap_step(b, at, x, 0), &samples);
        canvas piece = {to->color + x, to->stencil ? to->stencil + x : NULL,
                        to->tag ? to->tag + x : NULL};
        KERNEL(paint_block)(&state, &samples, lines, &piece);
    }
}

/* ---- Stamps ---- */

/* A stamp holds these column by column. */
typedef struct {
    words added;
    halves kept; /* the weight of the target */
} impression;

/* Widens the stamp's bounds to take in this vector, if it changes any pixel. */
INLINE void note_ink(stamp *s, const impression *of, int column, int line)
{
    uint64_t parts[LANES / 2], kept = UINT64_MAX;
    memcpy(parts, &of->kept, sizeof parts);
    for (int i = 0; i < LANES / 2; i++)
        kept &= parts[i];
    if (kept != UINT64_MAX) {
        s->top = MIN(s->top, line);
        s->bottom = MAX(s->bottom, line + 1);
        s->columns = MAX(s->columns, column + 1);
    }
}

size_t KERNEL(make_stamp)(const bitmap *b, uint32_t color, const uint8_t *memory, int width,
                          int height, stamp *to)
{
    *to = (stamp){.pixels = to->pixels, .height = height, .top = height};
    block samples;
    samples.width = width;
    for (int top = 0; top < height; top += FIGURE_LINES) {
        samples.lines = MIN(height - top, FIGURE_LINES);
        KERNEL(sample)(b, memory, bitmap_step(b, b->origin, 0, top), &samples);
        for (int x = 0; x < width; x += LANES)
            for (int y = 0; y < samples.lines; y++) {
                words source = pixels_tint(lanes_load(samples.texels[y] + x), color);
                halves alpha = lanes_spread(source, 3) & (halves)(lanes_index() < width - x);
                impression *each = (impression *)to->pixels + x / LANES * height + top + y;
                *each = (impression){pixels_scale(source, alpha), ~alpha};
                note_ink(to, each, x / LANES, top + y);
            }
    }
    return (size_t)(width + LANES - 1) / LANES * height * sizeof(impression);
}

void KERNEL(paint_stamp)(const stamp *s, int first, int end, uint32_t *to)
{
    int top = MAX(first, s->top), lines = MIN(end, s->bottom) - top;
    int columns = s->columns, height = s->height;
    for (int column = 0; column < columns; column++) {
        const impression *from = (const impression *)s->pixels + column * height + top;
        for (ptrdiff_t y = 0; y < lines; y++) {
            uint32_t *pixel = to + (top - first + y) * CANVAS_STRIDE + column * LANES;
            lanes_store(pixel, from[y].added + pixels_scale(lanes_load(pixel), from[y].kept));
        }
    }
}
