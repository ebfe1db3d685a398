/* Addresses, checksums of metrics and ink boxes are those of the reference cases. */
#include "core/bits.h"
#include "core/dl.h"
#include "core/rom_layout.h"
#include "tests/rom/loaded.h"
#include "tests/support/suite.h"

#include <zlib.h>

typedef struct {
    int left, top, right, bottom; /* inclusive; right is -1 if there is no ink */
} box;

static const uint8_t *block_of(const family *of, int font)
{
    return memory + block_address(of, font);
}

static const uint8_t *glyph_row(const uint8_t *block, int code, int y)
{
    uint32_t row = code * load32(block + ROM_FONT_HEIGHT) + y;
    return memory + load32(block + ROM_FONT_GLYPHS) + row * load32(block + ROM_FONT_STRIDE);
}

/* From 0 to 15. */
static int level_at(const uint8_t *block, int code, int x, int y)
{
    const uint8_t *row = glyph_row(block, code, y);
    if (load32(block + ROM_FONT_FORMAT) == FORMAT_L1)
        return (row[x / 8] >> (7 - x % 8) & 1) * 15;
    return row[x / 2] >> (x % 2 ? 0 : 4) & 15;
}

static box ink_box(const uint8_t *block, int code, int least_level)
{
    box ink = {INT16_MAX, INT16_MAX, -1, -1};
    for (int y = 0; y < (int)load32(block + ROM_FONT_HEIGHT); y++)
        for (int x = 0; x < (int)load32(block + ROM_FONT_WIDTH); x++)
            if (level_at(block, code, x, y) >= least_level)
                ink = (box){MIN(ink.left, x), MIN(ink.top, y), MAX(ink.right, x), y};
    return ink;
}

static void assert_box(box ours, box expected)
{
    ck_assert_int_eq(ours.left, expected.left);
    ck_assert_int_eq(ours.top, expected.top);
    ck_assert_int_eq(ours.right, expected.right);
    ck_assert_int_eq(ours.bottom, expected.bottom);
}

START_TEST(metrics_are_the_chips)
{
    static const uint32_t roots[] = {0x0C173C, 0x201EE0, 0x2C04E0};
    static const uint32_t checksums[] = {0x3E7C6931, 0x2204B20A, 0x652100E5};
    const family *of = load_family(_i);
    uint32_t size = (of->last_font - ROM_FIRST_FONT + 1) * ROM_FONT_BLOCK_SIZE;
    ck_assert_uint_eq(block_address(of, ROM_FIRST_FONT), roots[_i]);
    ck_assert_uint_eq(crc32(0, memory + roots[_i], size), checksums[_i]);
}
END_TEST

START_TEST(ramps_are_where_widgets_read_them)
{
    const family *of = load_family(_i);
    const uint8_t *gloss = memory + (of->id == FAMILY_FT80X ? 0x0C025A : 0x20004C);
    const uint8_t *blend = memory + (of->id == FAMILY_FT80X ? 0x0C0273 : 0x200065);
    ck_assert_mem_eq(gloss, ((uint8_t[]){50, 48, 46}), 3);
    ck_assert_mem_eq(gloss + 23, ((uint8_t[]){4, 2, 0}), 3);
    ck_assert_mem_eq(blend + 127, ((uint8_t[]){0, 0, 1, 2}), 4);
    ck_assert_mem_eq(blend + 381, ((uint8_t[]){253, 254, 255, 255}), 4);
    ck_assert_uint_eq(blend[511], 255);
}
END_TEST

START_TEST(nothing_outside_the_rom_is_written)
{
    const family *of = load_family(_i);
    uint8_t seen = 0;
    for (uint32_t at = 0; at < ADDRESS_SPACE; at++)
        if (at < of->rom_start || at >= of->rom_end)
            seen |= memory[at];
    ck_assert_uint_eq(seen, 0);
    ck_assert_uint_eq(load32(memory + CHIP_ID_ADDRESS), 0);
}
END_TEST

START_TEST(every_printable_glyph_has_ink_within_its_advance)
{
    const family *of = load_family(_i);
    for (int font = ROM_FIRST_PROPORTIONAL_FONT; font <= (int)of->last_font; font++) {
        const uint8_t *block = block_of(of, font);
        ck_assert_int_eq(ink_box(block, ' ', 1).right, -1);
        for (int code = '!'; code <= '~'; code++) {
            int right = ink_box(block, code, 1).right;
            ck_assert_msg(right >= 0 && right < block[code], "'%c' of font %d", code, font);
        }
    }
}
END_TEST

static const struct {
    family_id family;
    int font, code;
    box ink;
} placed[] = {
    {FAMILY_FT81X, 20, 'H', {1, 3, 6, 10}},  {FAMILY_FT81X, 25, 'K', {3, 6, 21, 30}},
    {FAMILY_FT81X, 26, 'E', {1, 2, 6, 12}},  {FAMILY_FT81X, 31, 'K', {3, 9, 24, 38}},
    {FAMILY_FT80X, 31, 'K', {3, 9, 25, 38}}, {FAMILY_FT81X, 34, 'K', {7, 20, 56, 85}},
};

START_TEST(glyphs_stand_where_the_chips_do)
{
    const family *of = load_family(placed[_i].family);
    box ink = ink_box(block_of(of, placed[_i].font), placed[_i].code, 8);
    assert_box(ink, placed[_i].ink);
}
END_TEST

/* The checksum is of our own glyphs, taken when they equalled the reference pictures. */
START_TEST(helvetica_is_unchanged_in_every_family)
{
    const family *of = load_family(_i);
    const uint8_t *first = glyph_row(block_of(of, 25), ' ', 0);
    const uint8_t *end = glyph_row(block_of(of, 20), ROM_FONT_CODES, 0);
    ck_assert_uint_eq(crc32(0, first, (uInt)(end - first)), 0xE95BC315);
}
END_TEST

START_TEST(vga_fonts_are_in_code_page_437_order)
{
    enum {
        SMILEY = 0x01,
        SMILEY_EYES = 0xA5,
        LEFT_HALF_BLOCK = 0xDD - ROM_FONT_CODES /* a broken bar in code page 850 */
    };
    const family *of = load_family(_i);
    for (int font = 16; font <= 18; font += 2) {
        int height = font == 16 ? 8 : 16;
        box half = ink_box(block_of(of, font + 1), LEFT_HALF_BLOCK, 1);
        assert_box(half, (box){0, 0, 3, height - 1});
        ck_assert_uint_eq(*glyph_row(block_of(of, font), SMILEY, height / 4), SMILEY_EYES);
        ck_assert_int_eq(ink_box(block_of(of, font), ' ', 1).right, -1);
    }
}
END_TEST

START_TEST(bt88x_repeats_its_rom_and_shares_the_ft81x_glyphs)
{
    const uint32_t first_glyph = 0x2C1A7C, root = 0x2FFFFC;
    load_family(FAMILY_FT81X);
    uLong glyphs = crc32(0, memory + first_glyph, root - first_glyph);
    load_family(FAMILY_BT88X);
    ck_assert_uint_eq(crc32(0, memory + first_glyph, root - first_glyph), glyphs);
    for (uint32_t mirror = 0x200000; mirror < 0x2C0000; mirror += 0x40000)
        ck_assert_mem_eq(memory + mirror, memory + 0x2C0000, 0x40000);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, metrics_are_the_chips, 0, FAMILY_COUNT);
    tcase_add_loop_test(tests, ramps_are_where_widgets_read_them, 0, FAMILY_COUNT);
    tcase_add_loop_test(tests, nothing_outside_the_rom_is_written, 0, FAMILY_COUNT);
    tcase_add_loop_test(tests, every_printable_glyph_has_ink_within_its_advance, 0, FAMILY_COUNT);
    tcase_add_loop_test(tests, glyphs_stand_where_the_chips_do, 0, COUNT_OF(placed));
    tcase_add_loop_test(tests, helvetica_is_unchanged_in_every_family, 0, FAMILY_COUNT);
    tcase_add_loop_test(tests, vga_fonts_are_in_code_page_437_order, 0, FAMILY_COUNT);
    tcase_add_test(tests, bt88x_repeats_its_rom_and_shares_the_ft81x_glyphs);
}
