#include "coproc/widgets/bitmap.h"

#include "coproc/widgets/pen.h"
#include "core/bits.h"
#include "core/rom_layout.h"

enum {
    STRIDE_BITS = 10,
    SIZE_BITS = 9,
};

static void put_source(canvas *c, const bitmap_setup *b)
{
    pen_word(c, DL_BITMAP_SOURCE, b->source & ADDRESS_MASK);
}

/* The two fields that end BITMAP_LAYOUT and BITMAP_SIZE, after the word with their high bits. */
static void put_extent(canvas *c, dl_opcode high, dl_opcode low, uint32_t mode, uint32_t across,
                       int across_bits, uint32_t down)
{
    if (!pen_is_ft80x(c))
        pen_word(c, high,
                 bits_unsigned(across, across_bits, 2) << 2 | bits_unsigned(down, SIZE_BITS, 2));
    uint32_t upper = mode << across_bits | bits_unsigned(across, 0, across_bits);
    pen_word(c, low, upper << SIZE_BITS | bits_unsigned(down, 0, SIZE_BITS));
}

static void put_layout(canvas *c, const bitmap_setup *b)
{
    put_extent(c, DL_BITMAP_LAYOUT_H, DL_BITMAP_LAYOUT, b->format, b->stride, STRIDE_BITS,
               b->lines);
}

static void put_size(canvas *c, const bitmap_setup *b)
{
    put_extent(c, DL_BITMAP_SIZE_H, DL_BITMAP_SIZE, b->wrap_x << 1 | b->wrap_y, b->width, SIZE_BITS,
               b->height);
}

void bitmap_describe(canvas *c, const bitmap_setup *bitmap)
{
    put_source(c, bitmap);
    put_layout(c, bitmap);
    put_size(c, bitmap);
}

void bitmap_describe_gloss(canvas *c, uint32_t width, uint32_t height)
{
    bitmap_describe(c, &(bitmap_setup){.source = rom_ramps(c->family),
                                       .format = FORMAT_L8,
                                       .stride = 1,
                                       .lines = ROM_GLOSS_SIZE,
                                       .wrap_x = WRAP_REPEAT,
                                       .width = width,
                                       .height = height});
}

/* A size of zero is the largest. */
void bitmap_describe_blend(canvas *c)
{
    bitmap_describe(c, &(bitmap_setup){.source = rom_ramps(c->family) + ROM_GLOSS_SIZE,
                                       .format = FORMAT_L8,
                                       .stride = ROM_BLEND_SIZE,
                                       .lines = 1,
                                       .wrap_y = WRAP_REPEAT});
}

static uint32_t bits_per_pixel(uint32_t format)
{
    switch (format) {
    case FORMAT_L1:
        return 1;
    case FORMAT_L2:
        return 2;
    case FORMAT_L4:
        return 4;
    case FORMAT_ARGB1555:
    case FORMAT_ARGB4:
    case FORMAT_RGB565:
        return 16;
    default:
        return 8;
    }
}

void widget_setbitmap(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    bitmap_setup bitmap = {.source = arg[0], .format = arg[1], .width = arg[2], .height = arg[3]};
    bitmap.stride = (bitmap.width * bits_per_pixel(bitmap.format) + 7) / 8;
    bitmap.lines = bitmap.height;
    put_source(c, &bitmap);
    put_size(c, &bitmap);
    put_layout(c, &bitmap);
}
