#include "gpu/cost.h"

#include "core/bits.h"

#include <stdlib.h>

/* The FT81x fills 16 pixels a clock, and the FT80x 4. */
uint16_t cost_of_fill(const family *of, int width)
{
    return (uint16_t)(of->id == FAMILY_FT80X ? (width + 3) / 4 : (width + 15) / 16);
}

uint16_t cost_of_bitmap(const family *of, const bitmap *b, int width)
{
    const uint32_t half_rate = 1 << FORMAT_TEXT8X8 | 1 << FORMAT_TEXTVGA | 1 << FORMAT_PALETTED |
                               1 << FORMAT_PALETTED565 | 1 << FORMAT_PALETTED4444;
    if (half_rate >> b->texture.format & 1)
        width *= 2;
    return cost_of_fill(of, b->bilinear ? 4 * width : width);
}

int cost_segment_width(vertex from, vertex to, int32_t radius)
{
    int32_t dx = abs(to.x - from.x), dy = abs(to.y - from.y), thickness = 2 * radius + 16;
    if (dy <= thickness)
        return (dx + thickness + 15) / 16;
    int32_t length = MAX(dx, dy) + MIN(dx, dy) * 3 / 8; /* within 7% */
    return (int)(((int64_t)thickness * length / dy + 15) / 16);
}
