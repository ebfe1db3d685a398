/* Reads the text on the screen back from the glyphs that the list on show draws. */
#include "core/commands.h"
#include "core/rom_layout.h"
#include "emu/chip.h"
#include "gpu/shape.h"

#include <stdlib.h>

enum {
    SHADOW_REACH = 3, /* pixels between a widget's label and its shadow */
    SUBPIXELS = 16,
};

typedef struct {
    const uint8_t *metrics; /* NULL for a shape that is no glyph */
    int x, y, advance;
    char code;
    bool laid_out; /* by a widget, which leaves no gap within a string */
} glyph;

static bool has_layout_of(const uint8_t *metrics, const texture *t)
{
    return load32(metrics + ROM_FONT_FORMAT) == t->format &&
           load32(metrics + ROM_FONT_STRIDE) == t->stride &&
           load32(metrics + ROM_FONT_HEIGHT) == t->rows;
}

/* A list may have given the handle another font since, so a ROM font is known by its glyphs. */
static const uint8_t *font_of(const eveline *chip, const bitmap *b)
{
    const family *f = chip->core.family;
    const uint8_t *memory = chip->core.memory.flat;
    uint32_t address = load32(memory + rom_root(f)) & ADDRESS_MASK;
    for (uint32_t font = 0; font <= f->last_font - ROM_FIRST_FONT; font++) {
        const uint8_t *metrics = memory + address + (size_t)font * ROM_FONT_BLOCK_SIZE;
        if (load32(metrics + ROM_FONT_GLYPHS) == b->source && has_layout_of(metrics, &b->texture))
            return metrics;
    }
    bool known = coproc_font(chip->coproc, b->handle, &address) && address < f->ram_g_size;
    return known && has_layout_of(memory + address, &b->texture) ? memory + address : NULL;
}

static bool is_transparent(const paint *p)
{
    return !p->color_mask || (p->color >> 24 == 0 && p->source_factor == BLEND_SRC_ALPHA);
}

static glyph glyph_of(const eveline *chip, const shape *s)
{
    if (s->primitive != PRIM_BITMAPS || !s->bitmap.cell || is_transparent(&s->paint))
        return (glyph){0};
    const uint8_t *metrics = font_of(chip, &s->bitmap);
    const author *by = &chip->core.memory.front->authors[s->word];
    return (glyph){.metrics = metrics,
                   .x = s->at.x / SUBPIXELS,
                   .y = s->at.y / SUBPIXELS,
                   .advance = metrics ? metrics[s->bitmap.cell] : 0,
                   .laid_out = by->kind == AUTHOR_COMMAND && by->opcode != CMD_APPEND,
                   .code = (char)s->bitmap.cell};
}

/* A hand-built list may space its glyphs loosely, or by the width of the font's cell. */
static bool continues(const glyph *before, const glyph *next)
{
    if (!before->metrics || next->metrics != before->metrics || next->y != before->y)
        return false;
    int cell =
        next->laid_out ? 0 : (int)MIN(load32(before->metrics + ROM_FONT_WIDTH), FIGURE_SCREEN);
    return next->x >= before->x && next->x <= before->x + MAX(before->advance + 1, cell);
}

static bool is_opaque(const shape *s)
{
    const paint *p = &s->paint;
    if ((p->color_mask & 0xFFFFFF) != 0xFFFFFF || s->primitive == PRIM_NONE)
        return (p->color_mask & 0xFFFFFF) == 0xFFFFFF;
    bool solid = s->primitive == PRIM_RECTS;
    if (s->primitive == PRIM_BITMAPS)
        solid = s->bitmap.identity && (s->bitmap.texture.format == FORMAT_RGB565 ||
                                       s->bitmap.texture.format == FORMAT_RGB332);
    return solid && p->color >> 24 == 255 && p->target_factor == BLEND_ONE_MINUS_SRC_ALPHA &&
           p->alpha_test == TEST_ALWAYS && p->stencil_test == TEST_ALWAYS;
}

static bool is_covered(const scene *s, const shape *last, eveline_box text)
{
    for (const shape *later = last + 1; later < s->shapes + s->count; later++) {
        box b = shape_upright_box(s, later);
        if (b.left <= text.x && b.top <= text.y && b.right >= text.x + text.width &&
            b.bottom >= text.y + text.height && is_opaque(later))
            return true;
    }
    return false;
}

/* CMD_TOGGLE draws both its labels into alpha alone, and then paints through that where one is. */
static bool has_color(const scene *s, const shape *last, eveline_box text)
{
    if (last->paint.color_mask & 0xFFFFFF)
        return true;
    const shape *later = last + 1, *end = s->shapes + s->count;
    while (later < end && later->paint.source_factor != BLEND_DST_ALPHA)
        later++;
    box b = later < end ? shape_upright_box(s, later) : (box){0};
    int x = text.x + text.width / 2, y = text.y + text.height / 2;
    return b.left <= x && x < b.right && b.top <= y && y < b.bottom;
}

static bool is_shadow_of(const eveline_text *earlier, const eveline_text *text)
{
    return abs(earlier->box.x - text->box.x) <= SHADOW_REACH &&
           abs(earlier->box.y - text->box.y) <= SHADOW_REACH &&
           strcmp(earlier->text, text->text) == 0;
}

static void add_text(eveline *chip, const eveline_text *text)
{
    eveline_text *all = chip->texts.data, *place = all;
    while (place < all + chip->text_count && !is_shadow_of(place, text))
        place++;
    chip->text_count += place == all + chip->text_count;
    *place = *text;
}

/* Reads the run of glyphs that begins at `first`, and returns its last shape. */
static const shape *read_run(eveline *chip, const scene *s, const shape *first, char **end)
{
    glyph last = glyph_of(chip, first);
    if (!last.metrics)
        return first;
    eveline_text text = {.text = *end, .word = first->word};
    box all = shape_upright_box(s, first);
    const shape *at = first;
    for (*(*end)++ = last.code; at + 1 < s->shapes + s->count; at++) {
        glyph next = glyph_of(chip, at + 1);
        if (!continues(&last, &next))
            break;
        *(*end)++ = next.code;
        last = next;
    }
    *(*end)++ = '\0';
    int right = MIN(shape_upright_box(s, at).right, last.x + last.advance);
    text.box = (eveline_box){all.left, all.top, MAX(right - all.left, 1), all.bottom - all.top};
    if (has_color(s, at, text.box) && !is_covered(s, at, text.box))
        add_text(chip, &text);
    return at;
}

static void read_screen(eveline *chip)
{
    const scene *s = scanout_scene(chip->screen);
    char *end = buffer_reserve(&chip->characters, 2 * (size_t)s->count + 1);
    chip->text_count = 0;
    if (end && buffer_reserve(&chip->texts, (s->count + 1) * sizeof(eveline_text)))
        for (const shape *at = s->shapes; at < s->shapes + s->count; at++)
            at = read_run(chip, s, at, &end);
}

bool eveline_text_at(eveline *chip, size_t index, eveline_text *entry)
{
    if (chip->text_serial != scanout_serial(chip->screen))
        read_screen(chip);
    chip->text_serial = scanout_serial(chip->screen);
    if (index < chip->text_count)
        *entry = ((const eveline_text *)chip->texts.data)[index];
    return index < chip->text_count;
}
