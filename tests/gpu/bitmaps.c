/* Texel formats, and where a bitmap samples. */
#include "tests/gpu/easel.h"

#include <string.h>

#define COPY BLEND(ONE, ZERO), BITMAPS
#define WHITE(alpha) ((uint32_t)(alpha) << 24 | 0xFFFFFF)
#define TRANSFORM(letter, value) OP(BITMAP_TRANSFORM_##letter, (uint32_t)(value))

static void put_bytes(uint32_t address, const char *bytes, size_t size)
{
    memcpy(easel.memory + address, bytes, size);
}

/* An L8 texture of 4 by 4, whose texel (x, y) is 0x11 + 0x10 * y + x. */
#define GRID LAYOUT(FORMAT_L8, 4, 4)
static void put_grid(void)
{
    for (int i = 0; i < 16; i++)
        easel.memory[i] = (uint8_t)(0x11 + 0x10 * (i / 4) + i % 4);
}

static const struct {
    dl_format format;
    char bytes[7];
    uint32_t texels[3];
} formats[] = {
    {FORMAT_RGB565, "\xFF\xFF\x10\x84\x20\x08", {0xFFFEFEFE, 0xFF838183, 0xFF080400}},
    {FORMAT_ARGB1555, "\xFF\xFF\x10\x42\x01\x84", {0xFFFEFEFE, 0x00838383, 0xFF080008}},
    {FORMAT_ARGB4, "\xFF\xFF\x88\x88\x03\x12", {0xFEFEFEFE, 0x87878787, 0x11210032}},
    {FORMAT_RGB332, "\xFF\x92\x21", {0xFFFBFBFF, 0xFF8F8FAA, 0xFF240055}},
    {FORMAT_ARGB2, "\xFF\x1B\xE4", {0xFFFFFFFF, 0x0055AAFF, 0xFFAA5500}},
    {FORMAT_L1, "\xC1", {WHITE(255), WHITE(255), WHITE(0)}},
    {FORMAT_L2, "\xE4", {WHITE(255), WHITE(170), WHITE(85)}},
    {FORMAT_L4, "\xF8\x10", {WHITE(255), WHITE(136), WHITE(17)}},
    {FORMAT_L8, "\xFF\x80\x01", {WHITE(255), WHITE(128), WHITE(1)}},
};

START_TEST(channels_widen_by_format)
{
    put_bytes(0, formats[_i].bytes, sizeof formats[_i].bytes);
    DRAW(LAYOUT(formats[_i].format, 8, 1), SIZE(0, 3, 1), COPY, AT(0, 0));
    easel_expect(0, formats[_i].texels, 3);
}
END_TEST

START_TEST(filtered_l4_stops_short_of_white)
{
    put_bytes(0, "\xF8", 1);
    DRAW(LAYOUT(FORMAT_L4, 1, 1), SIZE(BILINEAR, 2, 1), COPY, AT(0, 0));
    easel_expect(0, LIST(WHITE(254), WHITE(135)));
}
END_TEST

START_TEST(palettes_hold_texels_of_their_format)
{
    put_bytes(0, "\x01\x00", 2);
    put_bytes(0x100, "\x10\x84\x03\x12\x55\x66", 6);
    DRAW(OP(PALETTE_SOURCE, 0x100), SIZE(0, 2, 1), COPY, LAYOUT(FORMAT_PALETTED565, 2, 1), AT(0, 0),
         LAYOUT(FORMAT_PALETTED4444, 2, 1), AT(0, 1), LAYOUT(FORMAT_PALETTED8, 2, 1),
         OP(PALETTE_SOURCE, 0x101), AT(0, 2));
    easel_expect(0, LIST(0xFF104018, 0xFF838183));
    easel_expect(1, LIST(0x11210032, 0x87431100));
    easel_expect(2, LIST(0x66666666, 0x84848484));
}
END_TEST

START_TEST(each_family_has_its_own_formats)
{
    const family *old = family_get(FAMILY_FT80X);
    put_bytes(0, "\x01", 1);
    store32(easel.memory + old->ram_pal + 4, 0x80402010);
    const uint32_t words[] = {
        SIZE(0, 1, 1),           COPY,    LAYOUT(FORMAT_PALETTED, 1, 1), AT(0, 0),
        LAYOUT(FORMAT_L2, 1, 1), AT(1, 0)};
    easel_draw(words, COUNT_OF(words));
    easel_expect(0, LIST(0, WHITE(0)));
    easel.source.family = old;
    easel_draw(words, COUNT_OF(words));
    easel_expect(0, LIST(0x80402010, 0));
}
END_TEST

START_TEST(a_bar_starts_below_its_byte)
{
    put_bytes(0, "\x00\x01\x02", 3);
    DRAW(LAYOUT(FORMAT_BARGRAPH, 4, 1), SIZE(0, 3, 4), COPY, AT(0, 0));
    easel_expect(0, LIST(WHITE(0), WHITE(0), WHITE(0)));
    easel_expect(2, LIST(WHITE(255), WHITE(255), WHITE(0)));
}
END_TEST

START_TEST(text_formats_read_glyphs_from_the_end_of_rom)
{
    uint32_t small_glyphs = easel.source.family->rom_end - 4 - 256 * 8;
    easel.memory[small_glyphs + 'A' * 8 + 1] = 0x40;
    easel.memory[small_glyphs - 256 * 16 + 'A' * 16 + 9] = 0x40;
    put_bytes(0, "A\x1E", 2); /* yellow on blue */
    DRAW(COPY, LAYOUT(FORMAT_TEXT8X8, 1, 1), SIZE(0, 8, 8), AT(0, 0), LAYOUT(FORMAT_TEXTVGA, 2, 1),
         SIZE(0, 8, 16), AT(0, 10));
    easel_expect(1, LIST(WHITE(0), WHITE(255), WHITE(0)));
    easel_expect(19, LIST(0x000000AA, 0xFFFFFF55, 0x000000AA));
}
END_TEST

START_TEST(a_cell_follows_the_one_before)
{
    put_grid();
    DRAW(LAYOUT(FORMAT_L8, 2, 2), SIZE(0, 1, 1), COPY, OP(CELL, 1), dl_vertex2f(0, 0),
         dl_vertex2ii(1, 0, 0, 3));
    easel_expect(0, LIST(WHITE(0x21), WHITE(0x41)));
}
END_TEST

START_TEST(the_border_is_clear_black_and_repeat_wraps)
{
    put_grid();
    DRAW(GRID, COPY, TRANSFORM(C, -256), SIZE(0, 6, 1), AT(0, 0), SIZE(REPEAT_X, 6, 5), AT(0, 1),
         SIZE(REPEAT_Y, 6, 5), AT(0, 10));
    easel_expect(0, LIST(0, WHITE(0x11), WHITE(0x12), WHITE(0x13), WHITE(0x14), 0));
    easel_expect(
        1, LIST(WHITE(0x14), WHITE(0x11), WHITE(0x12), WHITE(0x13), WHITE(0x14), WHITE(0x11)));
    easel_expect(5, LIST(0, 0));
    easel_expect(14, LIST(0, WHITE(0x11)));
}
END_TEST

START_TEST(a_bitmap_starts_at_the_first_pixel_not_before_its_vertex)
{
    put_grid();
    DRAW(GRID, SIZE(0, 2, 1), COPY, dl_vertex2f(1, 0), dl_vertex2f(-15, 1), dl_vertex2f(-16, 32));
    easel_expect(0, LIST(0, WHITE(0x11), WHITE(0x12), 0));
    easel_expect(1, LIST(WHITE(0x11), WHITE(0x12), 0));
    easel_expect(2, LIST(WHITE(0x12), 0));
}
END_TEST

START_TEST(samples_lie_at_whole_pixels_from_the_vertex)
{
    put_grid();
    DRAW(GRID, SIZE(0, 4, 1), COPY, TRANSFORM(A, 192), AT(0, 0), dl_vertex2f(-8, 16),
         TRANSFORM(A, 0), TRANSFORM(C, 767), TRANSFORM(D, 256), AT(0, 2));
    easel_expect(0, LIST(WHITE(0x11), WHITE(0x11), WHITE(0x12), WHITE(0x13)));
    easel_expect(1, LIST(WHITE(0x11), WHITE(0x12), WHITE(0x12), WHITE(0x13)));
    easel_expect(2, LIST(WHITE(0x13), WHITE(0x23), WHITE(0x33), WHITE(0x43)));
}
END_TEST

START_TEST(the_filter_mixes_across_and_then_down_in_255ths)
{
    put_bytes(0, "\xC8\x0A\x32\xFA", 4);
    DRAW(LAYOUT(FORMAT_L8, 2, 2), SIZE(BILINEAR, 2, 1), COPY, TRANSFORM(C, 100), TRANSFORM(F, 30),
         AT(0, 0), TRANSFORM(C, 255), TRANSFORM(F, 0), AT(0, 1));
    /* The rows are 121 + 3 and 30 + 98, and the result 109 + 15. The border darkens the next. */
    easel_expect(0, LIST(WHITE(124), 0x169A9A9A));
    easel_expect(1, LIST(WHITE(10), 0));
}
END_TEST

START_TEST(the_colour_tints_each_channel_rounding_down)
{
    put_bytes(0, "\x10\x84", 2);
    DRAW(LAYOUT(FORMAT_RGB565, 2, 1), SIZE(0, 1, 1), COLOR(0x64FE80FF), COPY, AT(0, 0));
    easel_expect(0, LIST(0x64824083));
}
END_TEST

START_TEST(handles_and_their_high_bits_outlast_a_list)
{
    easel.memory[1024 + 2] = 0x77;
    DRAW(OP(BITMAP_HANDLE, 3), OP(BITMAP_LAYOUT_H, 1 << 2), SIZE(0, 1, 2));
    DRAW(OP(BITMAP_HANDLE, 3), LAYOUT(FORMAT_L8, 2, 2), COPY, dl_vertex2ii(0, 0, 3, 0));
    easel_expect(1, LIST(WHITE(0x77), 0));
    ck_assert(easel.scene->shapes[0].bitmap.stale_layout);
}
END_TEST

START_TEST(a_size_of_zero_is_the_largest)
{
    const uint32_t words[] = {DOTS, SIZE(REPEAT_X, 0, 1), OP(VERTEX_TRANSLATE_X, -1536 * 16),
                              dl_vertex2f(-511 * 16, 0)};
    easel_draw(words, COUNT_OF(words));
    easel_expect(0, LIST(WHITE(255), 0));
    easel.source.family = family_get(FAMILY_FT80X); /* which also ignores the translation */
    easel_draw(words, COUNT_OF(words));
    easel_expect(0, LIST(WHITE(255), 0));
}
END_TEST

START_TEST(a_repeated_bitmap_follows_its_colour_and_memory)
{
    const uint32_t words[] = {DOTS, AT(0, 0), AT(1, 0), COLOR(0xFF00FF00), AT(2, 0), AT(3, 0)};
    easel_draw(words, COUNT_OF(words));
    ck_assert_int_eq(easel.scene->looks, 2);
    easel_expect(0, LIST(WHITE(255), WHITE(255), 0xFF00FF00, 0xFF00FF00));
    easel.memory[EASEL_WHITE] = 51;
    easel_draw(words, COUNT_OF(words));
    easel_expect(0, LIST(0x0A333333, 0x0A333333, 0x0A003300, 0x0A003300));
}
END_TEST

START_TEST(repeated_bitmaps_outnumber_the_stamps)
{
    static uint32_t words[RAM_DL_WORDS] = {0};
    const uint32_t start[] = {DOTS, SIZE(REPEAT_X | REPEAT_Y, EASEL_WIDTH, EASEL_HEIGHT)};
    memcpy(words, start, sizeof start);
    size_t count = COUNT_OF(start);
    for (uint32_t blue = 1; blue <= 40; blue++) {
        words[count++] = OP(COLOR_RGB, blue);
        words[count++] = AT(0, 0);
        words[count++] = AT(0, 0);
    }
    easel_draw(words, count);
    easel_expect(EASEL_HEIGHT - 1, LIST(0xFF000028));
}
END_TEST

void add_tests(TCase *tests)
{
    easel_add_fixture(tests);
    tcase_add_loop_test(tests, channels_widen_by_format, 0, COUNT_OF(formats));
    tcase_add_test(tests, filtered_l4_stops_short_of_white);
    tcase_add_test(tests, palettes_hold_texels_of_their_format);
    tcase_add_test(tests, each_family_has_its_own_formats);
    tcase_add_test(tests, a_bar_starts_below_its_byte);
    tcase_add_test(tests, text_formats_read_glyphs_from_the_end_of_rom);
    tcase_add_test(tests, a_cell_follows_the_one_before);
    tcase_add_test(tests, the_border_is_clear_black_and_repeat_wraps);
    tcase_add_test(tests, a_bitmap_starts_at_the_first_pixel_not_before_its_vertex);
    tcase_add_test(tests, samples_lie_at_whole_pixels_from_the_vertex);
    tcase_add_test(tests, the_filter_mixes_across_and_then_down_in_255ths);
    tcase_add_test(tests, the_colour_tints_each_channel_rounding_down);
    tcase_add_test(tests, handles_and_their_high_bits_outlast_a_list);
    tcase_add_test(tests, a_size_of_zero_is_the_largest);
    tcase_add_test(tests, a_repeated_bitmap_follows_its_colour_and_memory);
    tcase_add_test(tests, repeated_bitmaps_outnumber_the_stamps);
}
