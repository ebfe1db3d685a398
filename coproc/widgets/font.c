#include "coproc/widgets/font.h"

#include "coproc/widgets/bitmap.h"
#include "coproc/widgets/pen.h"
#include "core/bits.h"
#include "core/rom_layout.h"

#include <string.h>

enum {
    CELL_MASK = 127,
    LONGEST_STRING = 2 * RAM_DL_WORDS,
    VERTEX2II_LIMIT = 512,
    SIZE_MASK = 0xFFF, /* ours: more than any bitmap, and keeps garbage from overflowing */
};

/* The guard after the address space covers a block that starts at its very end. */
static const uint8_t *metrics_at(const canvas *c, uint32_t address)
{
    return c->memory + (address & ADDRESS_MASK);
}

static uint32_t rom_metrics(const canvas *c, uint32_t number)
{
    return load32(c->memory + rom_root(c->family)) +
           (number - ROM_FIRST_FONT) * ROM_FONT_BLOCK_SIZE;
}

static uint32_t handle_of(uint32_t number)
{
    return number % DL_HANDLES;
}

static void set_metrics(canvas *c, uint32_t number, uint32_t address)
{
    c->fonts[handle_of(number)] = address;
    c->fonts_set |= 1U << handle_of(number);
}

static void report_missing(canvas *c, int number)
{
    if (c->no_font)
        c->no_font(c->owner, number);
}

/* A font that leaves out the codes below `first` gets a source that lies before its glyphs. */
static void bind_glyphs(canvas *c, uint32_t number, uint32_t first)
{
    const uint8_t *metrics = metrics_at(c, c->fonts[handle_of(number)]);
    bitmap_setup glyphs = {.format = load32(metrics + ROM_FONT_FORMAT),
                           .stride = load32(metrics + ROM_FONT_STRIDE),
                           .width = load32(metrics + ROM_FONT_WIDTH),
                           .height = load32(metrics + ROM_FONT_HEIGHT)};
    glyphs.lines = glyphs.height;
    glyphs.source = load32(metrics + ROM_FONT_GLYPHS) - first * glyphs.stride * glyphs.lines;
    pen_word(c, DL_BITMAP_HANDLE, handle_of(number));
    bitmap_describe(c, &glyphs);
}

void font_reset(canvas *c)
{
    c->fonts_set = 0;
    for (uint32_t handle = 0; handle < ROM_FIRST_FONT; handle++)
        c->fonts[handle] = 0;
    for (uint32_t handle = ROM_FIRST_FONT; handle < DL_HANDLES; handle++)
        set_metrics(c, handle, rom_metrics(c, handle));
}

void canvas_bind_rom_fonts(canvas *c)
{
    for (uint32_t handle = ROM_FIRST_FONT; handle < DL_HANDLES; handle++)
        bind_glyphs(c, handle, 0);
}

void widget_setfont(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    set_metrics(c, arg[0], arg[1]);
}

void widget_setfont2(canvas *c, int32_t *arg, const char *text)
{
    widget_setfont(c, arg, text);
    bind_glyphs(c, arg[0], arg[2]);
}

void widget_romfont(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    uint32_t slot = arg[1];
    if (slot < ROM_FIRST_FONT || slot > c->family->last_font)
        report_missing(c, arg[1]);
    set_metrics(c, arg[0], rom_metrics(c, slot));
    bind_glyphs(c, arg[0], 0);
}

font_face font_open(canvas *c, int number)
{
    uint32_t handle = handle_of(number);
    if (handle != (uint32_t)number || !(c->fonts_set >> handle & 1))
        report_missing(c, number);
    const uint8_t *metrics = metrics_at(c, c->fonts[handle]);
    return (font_face){.number = number,
                       .metrics = c->fonts[handle],
                       .width = (int32_t)(load32(metrics + ROM_FONT_WIDTH) & SIZE_MASK),
                       .height = (int32_t)(load32(metrics + ROM_FONT_HEIGHT) & SIZE_MASK)};
}

void font_select(canvas *c, const font_face *font)
{
    pen_word(c, DL_BITMAP_HANDLE, handle_of(font->number));
}

size_t font_length(const char *text)
{
    size_t length = strlen(text);
    return MIN(length, LONGEST_STRING);
}

/* A code above 127 reads past the widths, as on the chip. */
static int32_t advance(const canvas *c, const font_face *font, char code)
{
    return metrics_at(c, font->metrics)[(uint8_t)code];
}

placed_text font_place(const canvas *c, const font_face *font, const char *text, size_t length,
                       int32_t x, int32_t y, int32_t options)
{
    int32_t width = 0;
    for (size_t i = 0; i < length; i++)
        width += advance(c, font, text[i]);
    if (options & OPT_CENTERX)
        x -= (width - 1) / 2;
    else if (options & OPT_RIGHTX)
        x -= width - 1;
    if (options & OPT_CENTERY)
        y -= font->height / 2;
    return (placed_text){text, length, x, y, width};
}

static void draw_glyph(canvas *c, const font_face *font, int32_t x, int32_t y, char code)
{
    uint32_t cell = code & CELL_MASK;
    if (x >= 0 && x < VERTEX2II_LIMIT && y >= 0 && y < VERTEX2II_LIMIT) {
        c->emit(c->owner, dl_vertex2ii(x, y, font->number, cell));
    } else {
        pen_word(c, DL_CELL, cell);
        pen_vertex(c, pen_at(c, x, y));
    }
}

void font_draw(canvas *c, const font_face *font, const placed_text *text, int32_t shift)
{
    int32_t x = text->x + shift;
    for (size_t i = 0; i < text->length; i++) {
        draw_glyph(c, font, x, text->y + shift, text->text[i]);
        x += advance(c, font, text->text[i]);
    }
}
