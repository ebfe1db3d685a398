/* Drawn pixels in the formats of a snapshot. */
#ifndef GPU_PACK_H
#define GPU_PACK_H

#include <stddef.h>
#include <stdint.h>

enum {
    FORMAT_ARGB8 = 0x20
};

/* Packs `count` pixels that begin at (x, y) of the frame as FORMAT_ARGB4, FORMAT_RGB565 or, for
 * any other format, FORMAT_ARGB8. Returns the number of bytes written. */
size_t pack_pixels(uint32_t format, const uint32_t *pixels, int x, int y, int count, uint8_t *out);

#endif
