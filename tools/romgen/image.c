/* A chip packs its glyphs downwards from the root pointer, in the order of the fonts' numbers. That
 * rule gives every glyph address of the reference cases. */
#include "tools/romgen/image.h"

#include "core/bits.h"
#include "core/dl.h"
#include "core/rom_layout.h"
#include "tools/romgen/helvetica.h"
#include "tools/romgen/roboto.h"
#include "tools/romgen/vga.h"

#include <string.h>

static const uint32_t first_block[FAMILY_COUNT] = {
    [FAMILY_FT80X] = 0x0C173C,
    [FAMILY_FT81X] = 0x201EE0,
    [FAMILY_BT88X] = 0x2C04E0,
};

typedef struct {
    const workshop *shop;
    const family *of;
    uint8_t *memory;
    uint32_t lowest_glyph;
} builder;

/* A button's gloss fades down its face. A gradient's blend rises between two flat ends. */
static void put_ramps(uint8_t *at)
{
    for (int i = 0; i < ROM_GLOSS_SIZE; i++)
        at[i] = (uint8_t)(2 * (ROM_GLOSS_SIZE - i));
    for (int i = 0; i < ROM_BLEND_SIZE; i++)
        at[ROM_GLOSS_SIZE + i] = (uint8_t)CLAMP(i - ROM_BLEND_START, 0, UINT8_MAX);
}

/* Returns the block, for its advances to be filled in. */
static uint8_t *put_block(const builder *b, int font, const sheet *s, uint32_t glyphs)
{
    uint8_t *block =
        b->memory + first_block[b->of->id] + (font - ROM_FIRST_FONT) * ROM_FONT_BLOCK_SIZE;
    store32(block + ROM_FONT_FORMAT, s->bits == 1 ? FORMAT_L1 : FORMAT_L4);
    store32(block + ROM_FONT_STRIDE, sheet_stride(s));
    store32(block + ROM_FONT_WIDTH, s->metrics->width);
    store32(block + ROM_FONT_HEIGHT, s->metrics->height);
    store32(block + ROM_FONT_GLYPHS, glyphs);
    return block;
}

/* `font` gets the lower half of the code page and the next font the upper. FT80x stores the upper
 * half first; later chips keep the code page in order. */
static void put_vga_pair(builder *b, int font, int height)
{
    uint8_t glyphs[VGA_CODES * VGA_TALL];
    vga_draw(b->shop, height, glyphs);
    uint32_t half_size = ROM_FONT_CODES * height;
    b->lowest_glyph -= 2 * half_size;
    const font_metrics metrics = {.width = VGA_WIDTH, .height = height};
    for (int half = 0; half < 2; half++) {
        uint32_t at = b->lowest_glyph + half_size * (b->of->id == FAMILY_FT80X ? 1 - half : half);
        memcpy(b->memory + at, glyphs + half * half_size, half_size);
        uint8_t *block = put_block(b, font + half, &(sheet){.metrics = &metrics, .bits = 1}, at);
        memset(block, VGA_WIDTH, ROM_FONT_CODES);
    }
}

/* The pointer is to where code 0 would be, so codes below the space show the next font's bytes. */
static sheet add_proportional(builder *b, int font, const font_metrics *metrics, int bits)
{
    sheet s = {.metrics = metrics, .bits = bits};
    uint32_t cell_size = sheet_stride(&s) * metrics->height;
    b->lowest_glyph -= STORED_CODES * cell_size;
    s.cells = b->memory + b->lowest_glyph;
    uint8_t *block = put_block(b, font, &s, b->lowest_glyph - FIRST_CODE * cell_size);
    memcpy(block + FIRST_CODE, metrics->advances, STORED_CODES);
    return s;
}

void image_build(const workshop *shop, const family *of, uint8_t *memory)
{
    builder b = {shop, of, memory, rom_root(of)};
    store32(memory + b.lowest_glyph, first_block[of->id]);
    uint32_t stored = rom_stored_size(of);
    put_ramps(memory + of->rom_end - stored + rom_ramps(of) % stored);
    put_vga_pair(&b, ROM_FIRST_FONT, VGA_SHORT);
    put_vga_pair(&b, ROM_FIRST_FONT + 2, VGA_TALL);
    for (int i = 0; i < HELVETICA_FONTS; i++) {
        sheet s = add_proportional(&b, ROM_FIRST_PROPORTIONAL_FONT + i, &helvetica_metrics[i], 1);
        helvetica_draw(shop, i, &s);
    }
    const font_metrics *metrics =
        of->id == FAMILY_FT80X ? roboto_metrics_ft80x : roboto_metrics_ft81x;
    for (int i = 0; ROM_FIRST_SMOOTH_FONT + i <= (int)of->last_font; i++) {
        sheet s = add_proportional(&b, ROM_FIRST_SMOOTH_FONT + i, &metrics[i], 4);
        roboto_draw(shop, of, i, &s);
    }
}
