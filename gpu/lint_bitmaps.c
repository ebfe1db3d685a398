/* Mistakes in how bitmaps are described, and in the memory that they read. */
#include "core/bits.h"
#include "gpu/lint.h"
#include "gpu/output.h"

enum {
    /* A row's padding, or a filter's last texel, may lie just outside what was loaded. */
    LEAST_UNWRITTEN = 32,
};

typedef struct {
    core *core;
    const shape *shape;
    const bitmap *bitmap;
    char place[LINT_PLACE_SIZE];
} suspect;

static const char *place_of(suspect *s)
{
    return lint_place(s->core, s->shape->word, s->place);
}

static void check_high_bits(suspect *s)
{
    const bitmap *b = s->bitmap;
    if (!b->stale_layout && !b->stale_size)
        return;
    diag_report(
        s->core, DIAG_STALE_HIGH_BITS, b->handle,
        "write BITMAP_LAYOUT_H and BITMAP_SIZE_H too, even as zeros, or use CMD_SETBITMAP",
        "bitmap handle %u keeps the %s of an earlier bitmap, so %s draws %u x %u pixels from "
        "%u rows of %u bytes",
        b->handle,
        !b->stale_size     ? "BITMAP_LAYOUT_H"
        : !b->stale_layout ? "BITMAP_SIZE_H"
                           : "BITMAP_LAYOUT_H and BITMAP_SIZE_H",
        place_of(s), b->width, b->height, b->texture.rows, b->texture.stride);
}

static bool is_power_of_two(uint32_t value)
{
    return !(value & (value - 1));
}

static void check_repeat(suspect *s)
{
    const texture *t = &s->bitmap->texture;
    bool across = t->repeat_x && !is_power_of_two(t->width);
    if (across || (t->repeat_y && !is_power_of_two(t->height)))
        diag_report(s->core, DIAG_REPEAT_SIZE, s->bitmap->handle,
                    "pad the bitmap to a power of two, or use BORDER",
                    "%s draws handle %u with REPEAT, but its %s of %u is not a power of two",
                    place_of(s), s->bitmap->handle, across ? "width" : "height",
                    across ? t->width : t->height);
}

static void check_format(suspect *s)
{
    const texture *t = &s->bitmap->texture;
    if (!t->width && t->stride)
        diag_report(s->core, DIAG_BAD_ARGUMENT, s->bitmap->handle << 8,
                    "convert the bitmap to a format of this family",
                    "%s draws nothing, because the %s has no bitmap format %u", place_of(s),
                    s->core->part->name, t->format);
    else if (texture_bits(t) == 16 && t->address % 2)
        diag_report(s->core, DIAG_MISALIGNED, t->address, "put a 16-bit bitmap at an even address",
                    "%s reads 16-bit pixels from the odd address 0x%06X", place_of(s), t->address);
    else if ((t->format == FORMAT_PALETTED565 || t->format == FORMAT_PALETTED4444) && t->table % 2)
        diag_report(s->core, DIAG_MISALIGNED, t->table, "put a 16-bit palette at an even address",
                    "%s reads its palette from the odd address 0x%06X", place_of(s), t->table);
}

/* CMD_SETFONT, unlike CMD_SETFONT2, leaves the handle to the firmware. */
static void check_glyph(suspect *s)
{
    const bitmap *b = s->bitmap;
    if (b->cell >= ' ' && !b->texture.stride)
        diag_report(
            s->core, DIAG_NO_FONT, b->handle,
            "give the handle BITMAP_SOURCE, BITMAP_LAYOUT and BITMAP_SIZE, or use a ROM font "
            "from 16 to 31",
            "%s draws character %u of handle %u, which has no glyphs", place_of(s), b->cell,
            b->handle);
}

/* At least `least` bytes of the range must be unwritten for that to count. */
static void check_memory(suspect *s, byte_range range, uint32_t least, const char *what)
{
    core *c = s->core;
    uint32_t ram_size = c->family->ram_g_size;
    if (!range.size || (range.start >= c->family->rom_start && range.start < c->family->rom_end))
        return;
    if (range.start >= ram_size ||
        range.start + range.size >= ram_size + MAX(least, LEAST_UNWRITTEN))
        diag_report(c, DIAG_RAM_OVERFLOW, range.start, "check its address, stride and height",
                    "%s reads %s of %u bytes at 0x%06X, but RAM_G ends at 0x%06X", place_of(s),
                    what, range.size, range.start, ram_size - 1);
    if (range.start >= ram_size)
        return;
    uint32_t last = MIN(range.start + range.size, ram_size) - 1;
    size_t count = (last >> GRANULE_SHIFT) - (range.start >> GRANULE_SHIFT) + 1;
    uint32_t unwritten = memory_count_granules(c, range.start, range.size, GRANULE_UNWRITTEN)
                         << GRANULE_SHIFT;
    if (memory_count_granules(c, range.start, range.size, GRANULE_PNG_SCRATCH))
        diag_report(c, DIAG_PNG_SCRATCH, s->bitmap->handle, CURE_PNG_SCRATCH,
                    "%s reads %s at 0x%06X to 0x%06X, which decoding a PNG has overwritten",
                    place_of(s), what, range.start, last);
    else if (unwritten >= MIN(MAX(least, LEAST_UNWRITTEN), count << GRANULE_SHIFT))
        diag_report(c, DIAG_UNWRITTEN_MEMORY, s->bitmap->handle,
                    "load or clear the memory before showing it, and check BITMAP_SOURCE",
                    "%s reads %s at 0x%06X to 0x%06X, of which %u bytes were never written and are "
                    "noise after a cold start",
                    place_of(s), what, range.start, last, MIN(unwritten, range.size));
}

/* An image need not use all 256 entries, so only the first is sure to be read. */
static void check_palette(suspect *s)
{
    const texture *t = &s->bitmap->texture;
    if (t->format != FORMAT_PALETTED)
        check_memory(s, (byte_range){t->table, 1}, 1, "a palette");
    else if (!s->core->memory.palette_written)
        diag_report(s->core, DIAG_UNWRITTEN_MEMORY, t->table, "write the palette to RAM_PAL first",
                    "%s reads RAM_PAL, which was never written and is noise after a cold start",
                    place_of(s));
}

void lint_bitmaps(core *c, const scene *s)
{
    bool lit = output_state_of(c) == OUTPUT_LIT;
    for (const shape *each = s->shapes; each < s->shapes + s->count; each++) {
        if (each->primitive != PRIM_BITMAPS)
            continue;
        suspect one;
        one.core = c;
        one.shape = each;
        one.bitmap = &each->bitmap;
        check_high_bits(&one);
        check_repeat(&one);
        check_format(&one);
        check_glyph(&one);
        const texture *t = &each->bitmap.texture;
        if (!lit || each->bitmap.stale_layout)
            continue;
        check_memory(&one, shape_reach(each), t->stride, "pixels");
        if (texture_table(t).size)
            check_palette(&one);
    }
}
