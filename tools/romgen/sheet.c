#include "tools/romgen/sheet.h"

#include "core/bits.h"

int sheet_stride(const sheet *s)
{
    return (s->metrics->width * s->bits + 7) / 8;
}

static int coverage(const FT_Bitmap *bitmap, int x, int y)
{
    const uint8_t *row = bitmap->buffer + y * bitmap->pitch;
    if (bitmap->pixel_mode == FT_PIXEL_MODE_MONO)
        return row[x / 8] << x % 8 & 0x80 ? UINT8_MAX : 0;
    return row[x];
}

static void put_pixel(const sheet *s, int code, int x, int y, int covered)
{
    int width = MIN(s->metrics->width, s->metrics->advances[code - FIRST_CODE]);
    if (x < 0 || x >= width || y < 0 || y >= s->metrics->height)
        return;
    uint8_t *row = s->cells + ((code - FIRST_CODE) * s->metrics->height + y) * sheet_stride(s);
    int level = (covered * ((1 << s->bits) - 1) + UINT8_MAX / 2) / UINT8_MAX;
    int bit = x * s->bits;
    row[bit / 8] |= (uint8_t)(level << (8 - s->bits - bit % 8));
}

void sheet_put(const sheet *s, int code, FT_GlyphSlot glyph, int baseline)
{
    for (int y = 0; y < (int)glyph->bitmap.rows; y++)
        for (int x = 0; x < (int)glyph->bitmap.width; x++)
            put_pixel(s, code, glyph->bitmap_left + x, baseline - glyph->bitmap_top + y,
                      coverage(&glyph->bitmap, x, y));
}
