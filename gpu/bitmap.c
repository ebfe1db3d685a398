#include "gpu/bitmap.h"

#include "core/bits.h"
#include "core/rom_layout.h"

enum {
    OLD = 1, /* on FT80x */
    NEW = 2, /* on the later families */
    FT80X_ADDRESS_MASK = 0xFFFFF,
    BARGRAPH_HEIGHT = 256,
};

static const struct {
    uint8_t families, bits;
    uint8_t row_shift; /* a row in memory is 1 << this many rows of texels */
    uint16_t table_size;
} formats[32] = {
    [FORMAT_ARGB1555] = {OLD | NEW, 16, 0, 0},  [FORMAT_L1] = {OLD | NEW, 1, 0, 0},
    [FORMAT_L4] = {OLD | NEW, 4, 0, 0},         [FORMAT_L8] = {OLD | NEW, 8, 0, 0},
    [FORMAT_RGB332] = {OLD | NEW, 8, 0, 0},     [FORMAT_ARGB2] = {OLD | NEW, 8, 0, 0},
    [FORMAT_ARGB4] = {OLD | NEW, 16, 0, 0},     [FORMAT_RGB565] = {OLD | NEW, 16, 0, 0},
    [FORMAT_PALETTED] = {OLD, 8, 0, 1024},      [FORMAT_TEXT8X8] = {OLD | NEW, 1, 3, 2048},
    [FORMAT_TEXTVGA] = {OLD | NEW, 2, 4, 4096}, [FORMAT_BARGRAPH] = {OLD | NEW, 8, 8, 0},
    [FORMAT_PALETTED565] = {NEW, 8, 0, 512},    [FORMAT_PALETTED4444] = {NEW, 8, 0, 512},
    [FORMAT_PALETTED8] = {NEW, 8, 0, 1021},     [FORMAT_L2] = {NEW, 2, 0, 0},
};

/* Nine bits of a word and two of its _H word. Zero stands for the largest size. */
static uint16_t dimension(const family *of, uint32_t low, uint32_t high)
{
    uint32_t value = (low & 511) | (high & 3) << 9;
    return (uint16_t)(value ? value : of->max_size);
}

/* The 8x8 glyphs end the ROM, and the 8x16 ones lie below them. */
static uint32_t table_address(const family *of, dl_format format, uint32_t palette)
{
    uint32_t small_glyphs = rom_root(of) - formats[FORMAT_TEXT8X8].table_size;
    switch (format) {
    case FORMAT_PALETTED:
        return of->ram_pal;
    case FORMAT_TEXT8X8:
        return small_glyphs;
    case FORMAT_TEXTVGA:
        return small_glyphs - formats[FORMAT_TEXTVGA].table_size;
    default:
        return formats[format].table_size ? palette : 0;
    }
}

void bitmap_init(bitmap *b, const family *of, const bitmap_handle *handle, uint32_t cell,
                 uint32_t palette)
{
    bool old = of->id == FAMILY_FT80X;
    dl_format format = (dl_format)bits_unsigned(handle->layout, 19, 5);
    uint32_t stride = bits_unsigned(handle->layout, 9, 10) | (handle->layout_high >> 2 & 3) << 10;
    uint16_t rows = dimension(of, handle->layout, handle->layout_high);
    bool known = formats[format].families & (old ? OLD : NEW);
    uint32_t width = known ? stride * 8 >> __builtin_ctz(formats[format].bits) : 0;
    uint32_t height =
        format == FORMAT_BARGRAPH ? BARGRAPH_HEIGHT : rows << formats[format].row_shift;
    /* A font's source may lie below 0, so that its first glyph is at cell 32. The Gameduino
     * library's fonts for FT80x count on the sum wrapping at BITMAP_SOURCE's 20 bits. */
    uint32_t address_mask = old ? FT80X_ADDRESS_MASK : ADDRESS_MASK;
    *b = (bitmap){
        .texture = {.address = (handle->source + cell * stride * rows) & address_mask,
                    .table = table_address(of, format, palette),
                    .stride = (uint16_t)stride,
                    .rows = rows,
                    .width = (uint16_t)width,
                    .height = (uint16_t)height,
                    .format = (uint8_t)format,
                    .code_flip = old ? 0x80 : 0,
                    .repeat_x = width && handle->size >> 19 & 1,
                    .repeat_y = handle->size >> 18 & 1},
        .source = handle->source,
        .width = dimension(of, handle->size >> 9, handle->size_high >> 2),
        .height = dimension(of, handle->size, handle->size_high),
        .cell = (uint8_t)cell,
        .bilinear = handle->size >> 20 & 1,
    };
}

int texture_bits(const texture *t)
{
    return formats[t->format].bits;
}

byte_range texture_table(const texture *t)
{
    return (byte_range){t->table, t->width ? formats[t->format].table_size : 0};
}

static bool same_point(texture_point a, texture_point b)
{
    return a.u == b.u && a.v == b.v;
}

bool bitmap_samples_alike(const bitmap *a, const bitmap *b)
{
    const texture *s = &a->texture, *t = &b->texture;
    return s->address == t->address && s->table == t->table && s->stride == t->stride &&
           s->rows == t->rows && s->format == t->format && s->repeat_x == t->repeat_x &&
           s->repeat_y == t->repeat_y && a->bilinear == b->bilinear &&
           same_point(a->origin, b->origin) && same_point(a->across, b->across) &&
           same_point(a->down, b->down);
}

typedef struct {
    int32_t first, last;
} interval;

/* The texels of one axis that are sampled from `origin` over two sides of a box. */
static interval sampled(int32_t origin, int32_t side, int32_t other_side, bool bilinear)
{
    return (interval){(origin + MIN(side, 0) + MIN(other_side, 0)) >> 8,
                      (origin + MAX(side, 0) + MAX(other_side, 0) + (bilinear ? 255 : 0)) >> 8};
}

static interval sampled_x(const bitmap *b, texture_point at, int width, int height)
{
    return sampled(at.u, b->across.u * (width - 1), b->down.u * (height - 1), b->bilinear);
}

static interval sampled_y(const bitmap *b, texture_point at, int width, int height)
{
    return sampled(at.v, b->across.v * (width - 1), b->down.v * (height - 1), b->bilinear);
}

static bool is_within(interval texels, int32_t size)
{
    return texels.first >= 0 && texels.last < size;
}

bool bitmap_is_opaque(const bitmap *b, texture_point at, int width, int height)
{
    const texture *t = &b->texture;
    const uint32_t opaque = 1 << FORMAT_RGB332 | 1 << FORMAT_RGB565 | 1 << FORMAT_PALETTED565;
    return opaque >> t->format & 1 &&
           (t->repeat_x || is_within(sampled_x(b, at, width, height), t->width)) &&
           (t->repeat_y || is_within(sampled_y(b, at, width, height), t->height));
}

/* The texels that those stand for, once wrapped or cut off at the border. */
static interval stored(interval texels, int32_t size, bool repeat)
{
    if (repeat && (!is_within(texels, size) || size & (size - 1)))
        return (interval){0, size - 1};
    return (interval){MAX(texels.first, 0), MIN(texels.last, size - 1)};
}

byte_range bitmap_reach(const bitmap *b, int width, int height)
{
    const texture *t = &b->texture;
    interval x = stored(sampled_x(b, b->origin, width, height), t->width, t->repeat_x);
    interval y = stored(sampled_y(b, b->origin, width, height), t->height, t->repeat_y);
    if (x.first > x.last || y.first > y.last)
        return (byte_range){t->address, 0};
    if (t->format == FORMAT_TEXTVGA) /* both bytes of a character */
        x = (interval){x.first & ~7, x.last | 7};
    int shift = formats[t->format].row_shift, bits = texture_bits(t);
    uint32_t start = (y.first >> shift) * t->stride + x.first * bits / 8;
    uint32_t end = (y.last >> shift) * t->stride + ((x.last + 1) * bits + 7) / 8;
    return (byte_range){(t->address + start) & ADDRESS_MASK, end - start};
}
