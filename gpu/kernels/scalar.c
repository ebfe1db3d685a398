/* The rules of docs/rules-pixels.md, one pixel at a time. */
#include "core/bits.h"
#include "gpu/kernels/kernels.h"

/* ---- Arithmetic ---- */

/* Each channel of p * p_weight / 255 + q * q_weight / 255, with both products rounded down. */
static uint32_t mix(uint32_t p, uint32_t p_weight, uint32_t q, uint32_t q_weight)
{
    uint32_t result = 0;
    for (int shift = 0; shift < 32; shift += 8) {
        uint32_t sum = (p >> shift & 255) * p_weight / 255 + (q >> shift & 255) * q_weight / 255;
        result |= MIN(sum, 255) << shift;
    }
    return result;
}

static uint32_t tint(uint32_t texel, uint32_t color)
{
    uint32_t result = 0;
    for (int shift = 0; shift < 32; shift += 8)
        result |= (texel >> shift & 255) * (color >> shift & 255) / 255 << shift;
    return result;
}

/* ---- Texels ---- */

/* A field widened to 8 bits. From 3 bits up, the division by 2^bits - 1 is a multiplication by
 * (2^bits + 1) / 4^bits, which falls just short. */
static uint32_t channel(uint32_t texel, int shift, int bits)
{
    uint32_t value = bits_unsigned(texel, shift, bits);
    if (bits <= 2)
        return value * 255 / ((1 << bits) - 1);
    return (value * 255 + 1) * ((1 << bits) + 1) >> 2 * bits;
}

/* A texel whose fields have these widths, with blue lowest. With no alpha bits it is opaque. */
static uint32_t direct(uint32_t texel, int alpha, int red, int green, int blue)
{
    return (alpha ? channel(texel, red + green + blue, alpha) : 255) << 24 |
           channel(texel, green + blue, red) << 16 | channel(texel, blue, green) << 8 |
           channel(texel, 0, blue);
}

static uint32_t white(uint32_t alpha)
{
    return alpha << 24 | 0xFFFFFF;
}

/* Of texels that share a byte, the leftmost is highest. */
static uint32_t packed(const uint8_t *row, int x, int bits)
{
    return bits_unsigned(row[x * bits / 8], 8 - bits - x * bits % 8, bits);
}

static const uint8_t *row_at(const texture *t, const uint8_t *memory, int row)
{
    return memory + ((t->address + row * t->stride) & ADDRESS_MASK);
}

const uint32_t vga_colors[16] = {0x000000, 0x0000AA, 0x00AA00, 0x00AAAA, 0xAA0000, 0xAA00AA,
                                 0xAA5500, 0xAAAAAA, 0x555555, 0x5555FF, 0x55FF55, 0x55FFFF,
                                 0xFF5555, 0xFF55FF, 0xFFFF55, 0xFFFFFF};

static uint32_t vga_texel(const texture *t, const uint8_t *memory, int x, int y)
{
    const uint8_t *character = row_at(t, memory, y / 16) + x / 8 * 2;
    uint32_t dots = memory[t->table + (character[0] ^ t->code_flip) * 16 + y % 16];
    if (dots << x % 8 & 0x80)
        return 0xFF000000 | vga_colors[character[1] & 15];
    return vga_colors[character[1] >> 4 & 7];
}

static uint32_t texel_at(const bitmap *b, const uint8_t *memory, int x, int y)
{
    const texture *t = &b->texture;
    x = t->repeat_x ? x & (t->width - 1) : x;
    y = t->repeat_y ? y & (t->height - 1) : y;
    if (x < 0 || x >= t->width || y < 0 || y >= t->height)
        return 0;
    const uint8_t *row = row_at(t, memory, y), *table = memory + t->table;
    switch (t->format) {
    case FORMAT_ARGB1555:
        return direct(load16(row + 2 * x), 1, 5, 5, 5);
    case FORMAT_ARGB4:
        return direct(load16(row + 2 * x), 4, 4, 4, 4);
    case FORMAT_RGB565:
        return direct(load16(row + 2 * x), 0, 5, 6, 5);
    case FORMAT_ARGB2:
        return direct(row[x], 2, 2, 2, 2);
    case FORMAT_RGB332:
        return direct(row[x], 0, 3, 3, 2);
    case FORMAT_L1:
        return white(packed(row, x, 1) * 255);
    case FORMAT_L2:
        return white(packed(row, x, 2) * 85);
    case FORMAT_L4:
        /* The book's text reaches 255. The only filtered pictures, the vendor's, stop at 254. */
        return white(b->bilinear ? channel(packed(row, x, 4), 0, 4) : packed(row, x, 4) * 17);
    case FORMAT_L8:
        return white(row[x]);
    case FORMAT_PALETTED:
        return load32(table + 4 * row[x]);
    case FORMAT_PALETTED565:
        return direct(load16(table + 2 * row[x]), 0, 5, 6, 5);
    case FORMAT_PALETTED4444:
        return direct(load16(table + 2 * row[x]), 4, 4, 4, 4);
    case FORMAT_PALETTED8:
        return table[4 * row[x]] * 0x01010101U;
    case FORMAT_TEXT8X8:
        return white(packed(table + (row_at(t, memory, y / 8)[x / 8] ^ t->code_flip) * 8,
                            y % 8 * 8 + x % 8, 1) *
                     255);
    case FORMAT_TEXTVGA:
        return vga_texel(t, memory, x, y);
    default: /* FORMAT_BARGRAPH: an unknown format has no width */
        return white(row_at(t, memory, 0)[x] < y ? 255 : 0);
    }
}

static uint32_t filtered(const bitmap *b, const uint8_t *memory, int32_t u, int32_t v)
{
    int x = u >> 8, y = v >> 8;
    uint32_t right = u & 255, lower = v & 255, rows[2];
    for (int i = 0; i < 2; i++)
        rows[i] = mix(texel_at(b, memory, x, y + i), 255 - right, texel_at(b, memory, x + 1, y + i),
                      right);
    return mix(rows[0], 255 - lower, rows[1], lower);
}

static uint32_t sample(const bitmap *b, const uint8_t *memory, texture_point at)
{
    return b->bilinear ? filtered(b, memory, at.u, at.v)
                       : texel_at(b, memory, at.u >> 8, at.v >> 8);
}

/* ---- Tests and blending ---- */

static bool passes(dl_test test, uint32_t value, uint32_t reference)
{
    switch (test) {
    case TEST_NEVER:
        return false;
    case TEST_LESS:
        return value < reference;
    case TEST_LEQUAL:
        return value <= reference;
    case TEST_GREATER:
        return value > reference;
    case TEST_GEQUAL:
        return value >= reference;
    case TEST_EQUAL:
        return value == reference;
    case TEST_NOTEQUAL:
        return value != reference;
    default:
        return true;
    }
}

static uint32_t stencil_result(dl_stencil_op op, uint32_t value, uint32_t reference)
{
    switch (op) {
    case STENCIL_ZERO:
        return 0;
    case STENCIL_REPLACE:
        return reference;
    case STENCIL_INCR:
        return value + 1;
    case STENCIL_DECR:
        return value - 1;
    case STENCIL_INVERT:
        return value ^ 255;
    default:
        return value;
    }
}

static uint32_t weight(dl_blend factor, uint32_t source, uint32_t target)
{
    switch (factor) {
    case BLEND_ONE:
        return 255;
    case BLEND_SRC_ALPHA:
        return source >> 24;
    case BLEND_DST_ALPHA:
        return target >> 24;
    case BLEND_ONE_MINUS_SRC_ALPHA:
        return ~source >> 24;
    case BLEND_ONE_MINUS_DST_ALPHA:
        return ~target >> 24;
    default:
        return 0;
    }
}

static uint32_t masked(uint32_t old, uint32_t value, uint32_t mask)
{
    return (old & ~mask) | (value & mask);
}

static void put(const paint *p, uint32_t source, const canvas *to, int at)
{
    if (!passes(p->alpha_test, source >> 24, p->alpha_ref))
        return;
    if (to->stencil) {
        uint32_t old = to->stencil[at], mask = p->stencil_test_mask;
        bool pass = passes(p->stencil_test, old & mask, p->stencil_ref & mask);
        uint32_t value =
            stencil_result(pass ? p->stencil_pass : p->stencil_fail, old, p->stencil_ref);
        to->stencil[at] = (uint8_t)masked(old, value, p->stencil_mask);
        if (!pass)
            return;
    }
    uint32_t target = to->color[at];
    uint32_t blended = mix(source, weight(p->source_factor, source, target), target,
                           weight(p->target_factor, source, target));
    to->color[at] = masked(target, blended, p->color_mask);
    if (to->tag)
        to->tag[at] = p->tag;
}

static void paint_spans(const paint *p, const figure_spans *spans, int lines, const canvas *to)
{
    for (int y = 0; y < lines; y++)
        for (int x = spans->left[y]; x < spans->right[y]; x++) {
            bool flat = x >= spans->flat_left[y] && x < spans->flat_right[y];
            uint32_t alpha = flat ? (uint32_t)spans->flat_alpha[y] : spans->alpha[y][x];
            put(p, alpha << 24 | (p->color & 0xFFFFFF), to, y * CANVAS_STRIDE + x);
        }
}

static void draw_bitmap(const paint *p, const bitmap *b, const uint8_t *memory, texture_point at,
                        int width, int lines, const canvas *to)
{
    for (int y = 0; y < lines; y++)
        for (int x = 0; x < width; x++) {
            uint32_t texel = sample(b, memory, bitmap_step(b, at, x, y));
            put(p, tint(texel, p->color), to, y * CANVAS_STRIDE + x);
        }
}

static void clear(uint32_t *to, int width, int lines, uint32_t color, uint32_t mask)
{
    for (int y = 0; y < lines; y++, to += CANVAS_STRIDE)
        for (int x = 0; x < width; x++)
            to[x] = masked(to[x], color, mask);
}

static void blend_figure(const paint *p, const figure *f, const box *window, figure_spans *spans,
                         const canvas *to)
{
    figure_cover(f, PIECE_VISIBLE, window, spans);
    paint_spans(p, spans, window->bottom - window->top, to);
}

const kernels kernels_scalar = {
    .name = "scalar",
    .clear = clear,
    .cover = figure_cover,
    .paint_spans = paint_spans,
    .blend_figure = blend_figure,
    .draw_bitmap = draw_bitmap,
};
