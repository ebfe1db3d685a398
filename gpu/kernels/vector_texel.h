/* Vectors of texels: from each format to 0xAARRGGBB, and the filter. */
#ifndef GPU_KERNELS_VECTOR_TEXEL_H
#define GPU_KERNELS_VECTOR_TEXEL_H

#include "gpu/kernels/vector.h"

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

/* Calls `loop` with the format, its bits a texel and the other arguments, so that it is compiled
 * for each format that decode() knows. */
#define FORMAT_CASE(format, bits, loop, ...)                                                       \
    case format:                                                                                   \
        loop(format, bits, __VA_ARGS__);                                                           \
        break
#define WITH_FORMAT(format, ...)                                                                   \
    switch (format) {                                                                              \
        FORMAT_CASE(FORMAT_ARGB1555, 16, __VA_ARGS__);                                             \
        FORMAT_CASE(FORMAT_ARGB4, 16, __VA_ARGS__);                                                \
        FORMAT_CASE(FORMAT_RGB565, 16, __VA_ARGS__);                                               \
        FORMAT_CASE(FORMAT_ARGB2, 8, __VA_ARGS__);                                                 \
        FORMAT_CASE(FORMAT_RGB332, 8, __VA_ARGS__);                                                \
        FORMAT_CASE(FORMAT_L1, 1, __VA_ARGS__);                                                    \
        FORMAT_CASE(FORMAT_L2, 2, __VA_ARGS__);                                                    \
        FORMAT_CASE(FORMAT_L4, 4, __VA_ARGS__);                                                    \
        FORMAT_CASE(FORMAT_L8, 8, __VA_ARGS__);                                                    \
        FORMAT_CASE(FORMAT_PALETTED, 8, __VA_ARGS__);                                              \
        FORMAT_CASE(FORMAT_PALETTED565, 8, __VA_ARGS__);                                           \
        FORMAT_CASE(FORMAT_PALETTED4444, 8, __VA_ARGS__);                                          \
    default:                                                                                       \
        FORMAT_CASE(FORMAT_PALETTED8, 8, __VA_ARGS__);                                             \
    }

/* The texel of `bits` bits that lies log2(`place`) bits below the top of each byte. */
INLINE words unpack(words byte, words place, int bits)
{
    return ((words)((halves)byte * (halves)place) & 255) >> (8 - bits);
}

/* Whether the format's bytes stand for characters or bars, and not for texels. */
INLINE bool is_drawn(const texture *t)
{
    return t->format >= FORMAT_TEXT8X8 && t->format <= FORMAT_BARGRAPH;
}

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

#endif
