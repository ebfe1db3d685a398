/* Drawn pixels in the formats of a snapshot. */
#ifndef GPU_PACK_H
#define GPU_PACK_H

#include <stddef.h>
#include <stdint.h>

enum {
    FORMAT_ARGB8 = 0x20
};

/* These two drop the low bits of each 8-bit channel. */
static inline uint32_t pack_rgb565(uint32_t red, uint32_t green, uint32_t blue)
{
    return red >> 3 << 11 | green >> 2 << 5 | blue >> 3;
}

static inline uint32_t pack_argb4(uint32_t alpha, uint32_t red, uint32_t green, uint32_t blue)
{
    return alpha >> 4 << 12 | red >> 4 << 8 | green >> 4 << 4 | blue >> 4;
}

/* Packs `count` pixels that begin at (x, y) of the frame as dithered FORMAT_ARGB4 or
 * FORMAT_RGB565 or, for any other format, FORMAT_ARGB8. Returns the number of bytes written. */
size_t pack_pixels(uint32_t format, const uint32_t *pixels, int x, int y, int count, uint8_t *out);

#endif
