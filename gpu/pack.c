#include "gpu/pack.h"

#include "core/bits.h"
#include "core/dl.h"

/* In sixteenths of a step, by y and x in the frame. This is green's; red's is its mirror image in y
 * and blue's in x. No evidence shows alpha, which we leave undithered. */
static const uint8_t dither[4][4] = {{0, 12, 3, 15}, {8, 4, 11, 7}, {2, 14, 1, 13}, {10, 6, 9, 5}};

/* A channel with the dither added to the bits that narrowing it to `width` bits drops. */
static uint32_t dithered(uint32_t channel, int width, int x, int y)
{
    return MIN((channel & 255) + (dither[y & 3][x & 3] >> (width - 4)), 255);
}

size_t pack_pixels(uint32_t format, const uint32_t *pixels, int x, int y, int count, uint8_t *out)
{
    size_t size = format == FORMAT_ARGB4 || format == FORMAT_RGB565 ? 2 : 4;
    for (int i = 0; i < count; i++, x++, out += size) {
        uint32_t p = pixels[i];
        if (format == FORMAT_ARGB4)
            store16(out, pack_argb4(p >> 24, dithered(p >> 16, 4, x, -y), dithered(p >> 8, 4, x, y),
                                    dithered(p, 4, -x, y)));
        else if (format == FORMAT_RGB565)
            store16(out, pack_rgb565(dithered(p >> 16, 5, x, -y), dithered(p >> 8, 6, x, y),
                                     dithered(p, 5, -x, y)));
        else
            store32(out, p);
    }
    return count * size;
}
