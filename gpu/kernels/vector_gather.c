/* Samples any bitmap under any transform, by fetching each texel from memory. */
#include "gpu/kernels/vector_texel.h"

typedef struct {
    texture texture;
    const uint8_t *memory;
    decoding decoding;
    int32_t wrap_x, wrap_y;
} gatherer;

/* The 32 bits that start `offset` bytes into each row. */
INLINE words gather_bytes(const gatherer *g, ints row, ints offset)
{
    const texture *t = &g->texture;
    return lanes_gather(g->memory,
                        (ints)(((words)row * t->stride + t->address) & ADDRESS_MASK) + offset);
}

/* -1 where the character's glyph, of `height` rows, has a dot. */
INLINE ints gather_dots(const gatherer *g, words character, int height, ints x, ints y)
{
    ints glyph = (ints)((character ^ g->texture.code_flip) & 255) * height;
    words dots = lanes_gather(g->decoding.table, glyph + (y & (height - 1)));
    return (ints)(dots << (words)(24 + (x & 7))) >> 31;
}

static words gather_drawn(const gatherer *g, ints x, ints y)
{
    if (g->texture.format == FORMAT_BARGRAPH)
        return (words)((ints)(gather_bytes(g, (ints){0}, x) & 255) < y) | 0xFFFFFF;
    if (g->texture.format == FORMAT_TEXT8X8)
        return (words)gather_dots(g, gather_bytes(g, y >> 3, x >> 3), 8, x, y) | 0xFFFFFF;
    words character = gather_bytes(g, y >> 4, (x >> 3) * 2);
    ints dot = gather_dots(g, character, 16, x, y);
    words color = lanes_select(dot, character >> 8 & 15, character >> 12 & 7);
    return lanes_gather((const uint8_t *)vga_colors, (ints)color * 4) | (words)dot << 24;
}

/* The texels at a vector of places. `bits` is 0 for the formats of is_drawn(). */
INLINE words gather(dl_format format, int bits, const gatherer *g, ints x, ints y)
{
    x &= g->wrap_x;
    y &= g->wrap_y;
    ints inside = ((words)x < g->texture.width) & ((words)y < g->texture.height);
    if (!bits)
        return gather_drawn(g, x & inside, y) & (words)inside;
    ints bit = (x & inside) * bits;
    words raw = gather_bytes(g, y, bit >> 3);
    if (bits < 8)
        raw >>= (words)(8 - bits - (bit & 7));
    return decode(format, g->decoding, raw & ((1U << bits) - 1)) & (words)inside;
}

INLINE void gather_as(dl_format format, int bits, const bitmap *b, const uint8_t *memory,
                      texture_point at, block *to)
{
    const texture *t = &b->texture;
    const gatherer g = {*t, memory, decoding_of(b, memory), t->repeat_x ? t->width - 1 : -1,
                        t->repeat_y ? t->height - 1 : -1};
    const texture_point across = b->across, down = b->down;
    int width = to->width, lines = to->lines;
    for (int x = 0; x < width; x += LANES) {
        ints u = (lanes_index() + x) * across.u + at.u, v = (lanes_index() + x) * across.v + at.v;
        for (int y = 0; y < lines; y++, u += down.u, v += down.v)
            lanes_store(to->texels[y] + x, gather(format, bits, &g, u >> 8, v >> 8));
    }
}

static void gather_nearest(const bitmap *b, const uint8_t *memory, texture_point at, block *to)
{
    if (is_drawn(&b->texture))
        gather_as(b->texture.format, 0, b, memory, at, to);
    else
        WITH_FORMAT(b->texture.format, gather_as, b, memory, at, to)
}

static void gather_filtered(const bitmap *b, const uint8_t *memory, texture_point at, block *to)
{
    block near[4];
    for (int i = 0; i < 4; i++) {
        near[i].width = to->width;
        near[i].lines = to->lines;
        gather_nearest(b, memory, (texture_point){at.u + i % 2 * 256, at.v + i / 2 * 256},
                       &near[i]);
    }
    for (int x = 0; x < to->width; x += LANES) {
        ints u = (lanes_index() + x) * b->across.u + at.u,
             v = (lanes_index() + x) * b->across.v + at.v;
        for (int y = 0; y < to->lines; y++, u += b->down.u, v += b->down.v) {
            corners c = {lanes_load(near[0].texels[y] + x), lanes_load(near[1].texels[y] + x),
                         lanes_load(near[2].texels[y] + x), lanes_load(near[3].texels[y] + x)};
            lanes_store(to->texels[y] + x, interpolate(c, u, v));
        }
    }
}

void KERNEL(gather)(const bitmap *b, const uint8_t *memory, texture_point at, block *to)
{
    (b->bilinear ? gather_filtered : gather_nearest)(b, memory, at, to);
}
