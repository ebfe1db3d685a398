/* CMD_GRADIENT: a ramp in ROM, stretched over the screen into alpha, through which the channels
 * that rise and those that fall are added to what both colours share. */
#include "coproc/widgets/bitmap.h"
#include "coproc/widgets/matrix.h"
#include "coproc/widgets/pen.h"
#include "core/bits.h"
#include "core/rom_layout.h"

enum {
    OPAQUE = 255,
};

static uint32_t shared_color(uint32_t a, uint32_t b)
{
    uint32_t shared = 0;
    for (uint32_t channel = 0xFF0000; channel; channel >>= 8)
        shared |= MIN(a & channel, b & channel);
    return shared;
}

static void cover_screen(canvas *c)
{
    c->emit(c->owner, dl_vertex2ii(0, 0, c->scratch, 0));
}

static void add_color(canvas *c, uint32_t color, dl_blend weight)
{
    if (!color)
        return;
    pen_word(c, DL_COLOR_RGB, color);
    pen_blend(c, weight, BLEND_ONE);
    cover_screen(c);
}

void widget_gradient(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    int32_t x0 = arg[0], y0 = arg[1], x1 = arg[3], y1 = arg[4];
    uint32_t first = arg[2] & PEN_WHITE, second = arg[5] & PEN_WHITE;
    uint32_t shared = shared_color(first, second);
    /* The third point lies square to the first, and so has its colour. */
    int32_t pixels[] = {x0, y0, x1, y1, x0 - (y1 - y0), y0 + (x1 - x0)};
    static const int32_t texels[] = {ROM_BLEND_START, 0, ROM_BLEND_END, 0, ROM_BLEND_START, 0};

    pen_word(c, DL_SAVE_CONTEXT, 0);
    matrix_fit(c, pixels, texels);
    pen_word(c, DL_BITMAP_HANDLE, c->scratch);
    bitmap_describe_blend(c);
    pen_word(c, DL_COLOR_RGB, shared);
    pen_word(c, DL_COLOR_A, OPAQUE);
    pen_blend(c, BLEND_ONE, BLEND_ZERO);
    pen_word(c, DL_COLOR_MASK, CHANNELS_ALL);
    pen_word(c, DL_BEGIN, PRIM_BITMAPS);
    cover_screen(c);
    pen_word(c, DL_COLOR_MASK, CHANNELS_COLOR);
    add_color(c, second - shared, BLEND_DST_ALPHA);
    add_color(c, first - shared, BLEND_ONE_MINUS_DST_ALPHA);
    pen_close(c);
}
