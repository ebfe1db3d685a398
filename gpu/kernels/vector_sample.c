/* Texels, by the cheapest of three ways. An unscaled bitmap is decoded straight from its rows. For
 * a filtered one, the patch of texels under a tile of pixels is decoded likewise, once, and then
 * interpolated. Anything else gathers each texel from memory. */
#include "core/bits.h"
#include "gpu/kernels/vector.h"

#include <stdlib.h>

enum {
    TILE_WIDTH = 64,   /* in pixels, at most */
    PATCH_SIZE = 2048, /* in texels */
};

/* ---- Formats ---- */

/* A field times this, plus its bias, has the field widened to 8 bits in its upper byte. */
INLINE uint32_t widening(int bits)
{
    return bits <= 2 ? 255 / ((1 << bits) - 1) << 8 : (255 + (256 >> bits)) << (8 - bits);
}

INLINE uint32_t widening_bias(int bits)
{
    return bits == 3 || bits == 4 ? 256 >> bits : 0;
}

/* Two fields of each texel, widened. An upper one of no bits is 255. */
INLINE halves widen(words raw, int upper_shift, int upper_bits, int lower_shift, int lower_bits)
{
    words fields = (raw << (16 - upper_shift) & ((1U << upper_bits) - 1) << 16) |
                   (raw >> lower_shift & ((1U << lower_bits) - 1));
    uint32_t times = (upper_bits ? widening(upper_bits) << 16 : 0) | widening(lower_bits);
    uint32_t plus = (upper_bits ? widening_bias(upper_bits) : 0xFF00) << 16;
    return (halves)fields * (halves)lanes_all(times) +
           (halves)lanes_all(plus | widening_bias(lower_bits));
}

INLINE words direct(words raw, int alpha, int red, int green, int blue)
{
    return channels_join((channels){widen(raw, green + blue, red, 0, blue),
                                    widen(raw, red + green + blue, alpha, blue, green)});
}

/* White, with the upper byte of level * times + plus as its alpha. */
INLINE words white(words level, uint32_t times, uint32_t plus)
{
    return ((words)((halves)level * (uint16_t)times) + plus) << 16 | 0xFFFFFF;
}

/* What decodes a format, apart from the format itself. */
typedef struct {
    const uint8_t *table; /* the palette or glyphs */
    uint32_t l4_times, l4_plus;
} decoding;

INLINE decoding decoding_of(const bitmap *b, const uint8_t *memory)
{
    return (decoding){memory + b->texture.table, b->bilinear ? widening(4) : 17 << 8,
                      b->bilinear ? widening_bias(4) : 0};
}

INLINE words decode(dl_format format, decoding d, words raw)
{
    switch (format) {
    case FORMAT_ARGB1555:
        return direct(raw, 1, 5, 5, 5);
    case FORMAT_ARGB4:
        return direct(raw, 4, 4, 4, 4);
    case FORMAT_RGB565:
        return direct(raw, 0, 5, 6, 5);
    case FORMAT_ARGB2:
        return direct(raw, 2, 2, 2, 2);
    case FORMAT_RGB332:
        return direct(raw, 0, 3, 3, 2);
    case FORMAT_L1:
        return white(raw, widening(1), 0);
    case FORMAT_L2:
        return white(raw, widening(2), 0);
    case FORMAT_L4:
        return white(raw, d.l4_times, d.l4_plus);
    case FORMAT_L8:
        return raw << 24 | 0xFFFFFF;
    case FORMAT_PALETTED:
        return lanes_gather(d.table, (ints)raw * 4);
    case FORMAT_PALETTED565:
        return direct(lanes_gather(d.table, (ints)raw * 2), 0, 5, 6, 5);
    case FORMAT_PALETTED4444:
        return direct(lanes_gather(d.table, (ints)raw * 2), 4, 4, 4, 4);
    default: /* FORMAT_PALETTED8 */
        return (words)lanes_spread(lanes_gather(d.table, (ints)raw * 4), 0);
    }
}

/* The texel of `bits` bits that lies log2(`place`) bits below the top of each byte. */
INLINE words unpack(words byte, words place, int bits)
{
    return ((words)((halves)byte * (halves)place) & 255) >> (8 - bits);
}

/* ---- Rows ---- */

/* Texels that lie side by side within the texture, on successive rows that may lie outside it. */
typedef struct {
    int x, y, width, lines;
    uint32_t *to;
    ptrdiff_t stride; /* with room for a vector after each line */
} strip;

INLINE void decode_strip_as(dl_format format, int bits, const bitmap *b, const uint8_t *memory,
                            strip s)
{
    const texture t = b->texture;
    decoding d = decoding_of(b, memory);
    uint32_t wrap = t.repeat_y ? t.height - 1U : UINT32_MAX;
    ints bit = lanes_index() * bits + s.x * bits % 8;
    words place = lanes_all(1) << (words)(bit & 7);
    for (int x = 0; x < s.width; x += LANES) {
        const uint8_t *column = memory + (s.x + x) * bits / 8;
        if (LANES * bits < 8) { /* a vector is half a byte */
            bit = lanes_index() + (s.x + x) % 8;
            place = lanes_all(1) << (words)(bit & 7);
        }
        for (int line = 0; line < s.lines; line++) {
            uint32_t y = (s.y + line) & wrap;
            words texels = {0};
            if (y < t.height) {
                const uint8_t *from = column + ((t.address + y * t.stride) & ADDRESS_MASK);
                texels = decode(format, d,
                                bits == 16  ? lanes_load16(from)
                                : bits == 8 ? lanes_load8(from)
                                            : unpack(lanes_pick(from, bit >> 3), place, bits));
            }
            lanes_store(s.to + line * s.stride + x, texels);
        }
    }
}

static void decode_strip(const bitmap *b, const uint8_t *memory, const strip *s)
{
    switch (b->texture.format) {
#define AS(format, bits)                                                                           \
    case format:                                                                                   \
        decode_strip_as(format, bits, b, memory, *s);                                              \
        break
        AS(FORMAT_ARGB1555, 16);
        AS(FORMAT_ARGB4, 16);
        AS(FORMAT_RGB565, 16);
        AS(FORMAT_ARGB2, 8);
        AS(FORMAT_RGB332, 8);
        AS(FORMAT_L1, 1);
        AS(FORMAT_L2, 2);
        AS(FORMAT_L4, 4);
        AS(FORMAT_L8, 8);
#undef AS
    default:
        decode_strip_as(b->texture.format, 8, b, memory, *s);
    }
}

/* Whether the format's bytes stand for characters or bars, and not for texels. */
static bool is_drawn(const texture *t)
{
    return t->format >= FORMAT_TEXT8X8 && t->format <= FORMAT_BARGRAPH;
}

/* Whether a row falls into runs of neighbouring texels that are long enough for decode_area(). */
static bool has_runs(const texture *t)
{
    return !is_drawn(t) &&
           (!t->repeat_x || (t->width >= LANES / 2 && !(t->width & (t->width - 1))));
}

/* As decode_strip(), for columns that may wrap or lie outside the texture. */
static void decode_area(const bitmap *b, const uint8_t *memory, strip area)
{
    const texture *t = &b->texture;
    for (strip s = area; area.width > 0; area.x += s.width, area.width -= s.width) {
        s.x = t->repeat_x ? area.x & (t->width - 1) : area.x;
        s.width = s.x >= t->width ? area.width : MIN(area.width, s.x < 0 ? -s.x : t->width - s.x);
        if (s.x >= 0 && s.x < t->width)
            decode_strip(b, memory, &s);
        else
            for (int line = 0; line < s.lines; line++)
                for (int x = 0; x < s.width; x += LANES)
                    lanes_store(s.to + line * s.stride + x, lanes_all(0));
        s.to += s.width;
    }
}

/* ---- Filtering ---- */

typedef struct {
    words top_left, top_right, bottom_left, bottom_right;
} corners;

INLINE words interpolate(corners c, ints u, ints v)
{
    halves right = lanes_spread((words)u, 0), lower = lanes_spread((words)v, 0);
    channels top =
        channels_mix(channels_split(c.top_left), ~right, channels_split(c.top_right), right);
    channels bottom =
        channels_mix(channels_split(c.bottom_left), ~right, channels_split(c.bottom_right), right);
    return channels_join(channels_mix(top, ~lower, bottom, lower));
}

/* `pairs` holds each texel followed by the one below it, so that 16 bytes are a pixel's corners. */
INLINE corners load_corners(const uint32_t *pairs, const uint32_t at[LANES])
{
    words a = lanes_load_fours(pairs, at), b = lanes_load_fours(pairs, at + 1);
    words c = lanes_load_fours(pairs, at + 2), d = lanes_load_fours(pairs, at + 3);
    words left_ab = lanes_zip32(a, b, 0), left_cd = lanes_zip32(c, d, 0);
    words right_ab = lanes_zip32(a, b, 1), right_cd = lanes_zip32(c, d, 1);
    return (corners){lanes_zip64(left_ab, left_cd, 0), lanes_zip64(right_ab, right_cd, 0),
                     lanes_zip64(left_ab, left_cd, 1), lanes_zip64(right_ab, right_cd, 1)};
}

/* The texels of one axis that a tile's filter may read. */
static int patch_extent(int32_t across, int32_t down, int width, int lines)
{
    return ((abs(across) * (width - 1) + abs(down) * (lines - 1) + 255) >> 8) + 2;
}

static int patch_start(int32_t origin, int32_t across, int32_t down, int width, int lines)
{
    return (origin + MIN(across, 0) * (width - 1) + MIN(down, 0) * (lines - 1)) >> 8;
}

/* The size of the patch under a tile of this width. */
static strip patch_for(const bitmap *b, int width, int lines)
{
    strip patch = {.width = patch_extent(b->across.u, b->down.u, width, lines),
                   .lines = patch_extent(b->across.v, b->down.v, width, lines)};
    patch.stride = (patch.width + 2 * LANES - 1) & -LANES;
    return patch;
}

/* Decodes the patch into the pairs of load_corners(), `pitch` of them to a row. */
static void decode_pairs(const bitmap *b, const uint8_t *memory, strip patch, int pitch,
                         uint32_t *pairs)
{
    alignas(words) uint32_t texels[PATCH_SIZE];
    patch.to = texels;
    decode_area(b, memory, patch);
    for (int x = 0; x < pitch; x += LANES)
        for (ptrdiff_t y = 0; y < patch.lines - 1; y++) {
            const uint32_t *from = texels + y * patch.stride + x;
            words upper = lanes_load(from), lower = lanes_load(from + patch.stride);
            uint32_t *pair = pairs + 2 * (y * pitch + x);
            lanes_store(pair, lanes_interleave(upper, lower, 0));
            lanes_store(pair + LANES, lanes_interleave(upper, lower, 1));
        }
}

static void filter_tile(const bitmap *b, const uint8_t *memory, texture_point at, int width,
                        block *to, int left)
{
    alignas(words) uint32_t pairs[2 * PATCH_SIZE], offsets[FIGURE_LINES][TILE_WIDTH];
    const texture_point across = b->across, down = b->down;
    int lines = to->lines;
    strip patch = patch_for(b, width, lines);
    patch.x = patch_start(at.u, across.u, down.u, width, lines);
    patch.y = patch_start(at.v, across.v, down.v, width, lines);
    int pitch = (patch.width + LANES - 1) & -LANES;
    decode_pairs(b, memory, patch, pitch, pairs);

    /* The offsets pass through memory, which is the cheapest way out of a vector's lanes. */
    ints first_u = lanes_index() * across.u + (at.u - patch.x * 256);
    ints first_v = lanes_index() * across.v + (at.v - patch.y * 256);
    for (int x = 0; x < width; x += LANES) {
        ints u = first_u + x * across.u, v = first_v + x * across.v;
        for (int y = 0; y < lines; y++, u += down.u, v += down.v) {
            words row = (words)((halves)(v >> 8) * (uint16_t)pitch);
            lanes_store(offsets[y] + x, (row + (words)(u >> 8)) * 8);
        }
    }
    for (int x = 0; x < width; x += LANES) {
        ints u = first_u + x * across.u, v = first_v + x * across.v;
        for (int y = 0; y < lines; y++, u += down.u, v += down.v)
            lanes_store(to->texels[y] + left + x,
                        interpolate(load_corners(pairs, offsets[y] + x), u, v));
    }
}

/* False if the bitmap is shrunk so much that no tile's patch fits. */
static bool filter_tiles(const bitmap *b, const uint8_t *memory, texture_point at, block *to)
{
    int most = TILE_WIDTH, width = (to->width + LANES - 1) & -LANES;
    for (;; most /= 2) {
        if (most < LANES)
            return false;
        strip patch = patch_for(b, most, to->lines);
        if (patch.stride * patch.lines <= PATCH_SIZE)
            break;
    }
    for (int x = 0; x < width; x += most)
        filter_tile(b, memory, bitmap_step(b, at, x, 0), MIN(most, width - x), to, x);
    return true;
}

/* ---- Gathering ---- */

typedef struct {
    texture texture;
    const uint8_t *memory;
    decoding decoding;
    int bits;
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

INLINE words gather(const gatherer *g, ints x, ints y)
{
    const texture *t = &g->texture;
    x &= g->wrap_x;
    y &= g->wrap_y;
    ints inside = ((words)x < t->width) & ((words)y < t->height);
    if (is_drawn(t))
        return gather_drawn(g, x & inside, y) & (words)inside;
    ints bit = (x & inside) << __builtin_ctz(g->bits);
    words raw = gather_bytes(g, y, bit >> 3);
    if (g->bits < 8)
        raw >>= (words)(8 - g->bits - (bit & 7));
    return decode(t->format, g->decoding, raw & ((1U << g->bits) - 1)) & (words)inside;
}

static void gather_block(const bitmap *b, const uint8_t *memory, texture_point at, block *to)
{
    const texture *t = &b->texture;
    const gatherer g = {*t,
                        memory,
                        decoding_of(b, memory),
                        texture_bits(t),
                        t->repeat_x ? t->width - 1 : -1,
                        t->repeat_y ? t->height - 1 : -1};
    for (int left = 0; left < to->width; left += LANES) {
        ints u = (lanes_index() + left) * b->across.u + at.u;
        ints v = (lanes_index() + left) * b->across.v + at.v;
        for (int line = 0; line < to->lines; line++, u += b->down.u, v += b->down.v) {
            ints x = u >> 8, y = v >> 8;
            words texels = gather(&g, x, y);
            if (b->bilinear)
                texels = interpolate((corners){texels, gather(&g, x + 1, y), gather(&g, x, y + 1),
                                               gather(&g, x + 1, y + 1)},
                                     u, v);
            lanes_store(to->texels[line] + left, texels);
        }
    }
}

void KERNEL(sample)(const bitmap *b, const uint8_t *memory, texture_point at, block *to)
{
    const texture *t = &b->texture;
    bool unscaled = b->across.u == 256 && b->down.v == 256 && !b->across.v && !b->down.u;
    bool on_texels = !b->bilinear || !((at.u | at.v) & 255);
    if (!t->width || (unscaled && on_texels && has_runs(t)))
        decode_area(
            b, memory,
            (strip){at.u >> 8, at.v >> 8, to->width, to->lines, to->texels[0], BLOCK_STRIDE});
    else if (!b->bilinear || !has_runs(t) || !filter_tiles(b, memory, at, to))
        gather_block(b, memory, at, to);
}
