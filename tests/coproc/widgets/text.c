/* Text, numbers, fonts and bitmap set-up. */
#include "tests/coproc/widgets/bench.h"

START_TEST(text_opens_a_context_in_its_familys_unit)
{
    bench_start(FAMILY_BT88X);
    RUN(text, "hi!", 5, 6, 20, 0);
    EXPECT_ONLY(OPEN, WORD(BITMAP_HANDLE, 20), WORD(BEGIN, PRIM_BITMAPS), GLYPH(5, 6, 20, 'h'),
                GLYPH(13, 6, 20, 'i'), GLYPH(16, 6, 20, '!'), CLOSE);
    bench_start(FAMILY_FT80X);
    RUN(text, "h", -5, 6, 20, 0);
    EXPECT_ONLY(WORD(SAVE_CONTEXT, 0), WORD(BITMAP_HANDLE, 20), WORD(BEGIN, PRIM_BITMAPS),
                WORD(CELL, 'h'), AT(-80, 96), CLOSE);
}
END_TEST

START_TEST(a_glyph_outside_nine_bits_takes_a_cell_and_a_vertex)
{
    bench_start(FAMILY_FT81X);
    RUN(text, "ab", 511, 511, 20, 0);
    EXPECT_RUN(GLYPH(511, 511, 20, 'a'), WORD(CELL, 'b'), AT(2076, 2044));
    RUN(text, "a", 0, 512, 20, 0);
    EXPECT_RUN(WORD(CELL, 'a'), AT(0, 2048));
    RUN(text, "a", 0, -1, 20, 0);
    EXPECT_RUN(WORD(CELL, 'a'), AT(0, -4));
}
END_TEST

START_TEST(alignment_counts_from_the_last_pixel)
{
    bench_start(FAMILY_FT81X);
    RUN(text, "ab", 100, 50, 21, OPT_CENTERX | OPT_CENTERY);
    EXPECT_RUN(GLYPH(93, 40, 21, 'a'));
    RUN(text, "ai", 100, 50, 21, OPT_CENTERX);
    EXPECT_RUN(GLYPH(95, 50, 21, 'a'));
    RUN(text, "ab", 100, 50, 21, OPT_RIGHTX);
    EXPECT_RUN(GLYPH(85, 50, 21, 'a'));
}
END_TEST

START_TEST(a_high_code_reads_its_width_past_the_table)
{
    bench_start(FAMILY_FT81X);
    RUN(text, "\x88z", 0, 0, 20, 0); /* at 0x88 lies the font's own width */
    EXPECT_RUN(GLYPH(0, 0, 20, 8), GLYPH(12, 0, 20, 'z'));
}
END_TEST

START_TEST(numbers_follow_sign_digit_count_and_base)
{
    bench_start(FAMILY_FT81X);
    RUN(number, NULL, 0, 0, 16, 0, -2);
    ck_assert_str_eq(bench.glyphs, "4294967294");
    RUN(number, NULL, 0, 0, 16, OPT_SIGNED | 4, -2);
    ck_assert_str_eq(bench.glyphs, "-0002");
    RUN(number, NULL, 0, 0, 16, 2, 1234);
    ck_assert_str_eq(bench.glyphs, "34");
    RUN(setbase, NULL, 36);
    RUN(number, NULL, 0, 0, 16, 0, 71);
    ck_assert_str_eq(bench.glyphs, "1Z");
}
END_TEST

START_TEST(only_the_ft80x_garbles_the_least_number)
{
    bench_start(FAMILY_FT81X);
    RUN(number, NULL, 0, 0, 16, OPT_SIGNED, INT32_MIN);
    ck_assert_str_eq(bench.glyphs, "-2147483648");
    bench_start(FAMILY_FT80X);
    RUN(number, NULL, 0, 0, 16, OPT_SIGNED, INT32_MIN);
    ck_assert_uint_eq(bench_count(DL_VERTEX2II), 21);
    EXPECT_RUN(GLYPH(160, 0, 16, 0), CLOSE);
    RUN(number, NULL, 0, 0, 16, OPT_SIGNED, -INT32_MAX);
    ck_assert_str_eq(bench.glyphs, "-2147483647");
}
END_TEST

START_TEST(a_font_without_metrics_is_reported)
{
    bench_start(FAMILY_BT88X);
    RUN(text, "ab", 1, 2, 3, 0);
    EXPECT_RUN(GLYPH(1, 2, 3, 'a'), GLYPH(1, 2, 3, 'b'));
    ck_assert_int_eq(bench.missing_font, 3);
    RUN(setfont, NULL, 3, 0);
    ck_assert_uint_eq(bench.count, 0);
    RUN(text, "", 1, 2, 3, 0);
    ck_assert_int_eq(bench.missing_font, -1);
    RUN(text, "", 1, 2, 35, 0);
    ck_assert_int_eq(bench.missing_font, 35);
    RUN(romfont, NULL, 3, 32);
    ck_assert_int_eq(bench.missing_font, 32);
}
END_TEST

START_TEST(romfont_binds_glyphs_and_metrics)
{
    bench_start(FAMILY_FT81X);
    RUN(romfont, NULL, 7, 34);
    EXPECT_ONLY(WORD(BITMAP_HANDLE, 7), WORD(BITMAP_SOURCE, 0x22000), WORD(BITMAP_LAYOUT_H, 0),
                WORD(BITMAP_LAYOUT, FORMAT_L4 << 19 | 6 << 9 | 34), WORD(BITMAP_SIZE_H, 0),
                WORD(BITMAP_SIZE, 12 << 9 | 34));
    RUN(text, "a", 0, 20, 7, OPT_CENTERY);
    EXPECT_RUN(GLYPH(0, 3, 7, 'a'));
}
END_TEST

START_TEST(setfont2_moves_the_source_back_by_the_missing_glyphs)
{
    bench_start(FAMILY_FT81X);
    store32(bench.memory + BENCH_FONT_TABLE + 144, 0x100);
    RUN(setfont2, NULL, 1, BENCH_FONT_TABLE, 48);
    EXPECT_RUN(WORD(BITMAP_HANDLE, 1), WORD(BITMAP_SOURCE, ADDRESS_SPACE + 0x100 - 48 * 6 * 16));
}
END_TEST

START_TEST(boot_binds_sixteen_fonts)
{
    bench_start(FAMILY_FT80X);
    canvas_bind_rom_fonts(&bench.canvas);
    ck_assert_uint_eq(bench.count, 64);
    EXPECT_RUN(WORD(BITMAP_HANDLE, 31), WORD(BITMAP_SOURCE, 0x1F000));
}
END_TEST

START_TEST(setbitmap_rounds_the_stride_up_and_splits_high_bits)
{
    bench_start(FAMILY_FT81X);
    RUN(setbitmap, NULL, 0x400, FORMAT_RGB565, 1100, 600);
    EXPECT_ONLY(WORD(BITMAP_SOURCE, 0x400), WORD(BITMAP_SIZE_H, 2 << 2 | 1),
                WORD(BITMAP_SIZE, 76 << 9 | 88), WORD(BITMAP_LAYOUT_H, 2 << 2 | 1),
                WORD(BITMAP_LAYOUT, FORMAT_RGB565 << 19 | 152 << 9 | 88));
    static const int32_t strides[][2] = {{FORMAT_L1, 2},
                                         {FORMAT_L2, 3},
                                         {FORMAT_L4, 5},
                                         {FORMAT_PALETTED565, 9},
                                         {FORMAT_ARGB4, 18}};
    for (size_t i = 0; i < COUNT_OF(strides); i++) {
        RUN(setbitmap, NULL, 0, strides[i][0], 9, 1);
        EXPECT_RUN(WORD(BITMAP_LAYOUT, strides[i][0] << 19 | strides[i][1] << 9 | 1));
    }
}
END_TEST

START_TEST(a_cold_start_resets_all_but_the_fonts)
{
    bench_start(FAMILY_FT81X);
    RUN(romfont, NULL, 16, 33);
    canvas fresh = bench.canvas;
    RUN(fgcolor, NULL, 1);
    RUN(bgcolor, NULL, 2);
    RUN(gradcolor, NULL, 3);
    RUN(setbase, NULL, 4);
    RUN(setscratch, NULL, 5);
    RUN(rotate, NULL, 6000);
    RUN(coldstart, NULL, 0);
    ck_assert_mem_eq(&bench.canvas, &fresh, offsetof(canvas, matrix) + sizeof fresh.matrix);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, text_opens_a_context_in_its_familys_unit);
    tcase_add_test(tests, a_glyph_outside_nine_bits_takes_a_cell_and_a_vertex);
    tcase_add_test(tests, alignment_counts_from_the_last_pixel);
    tcase_add_test(tests, a_high_code_reads_its_width_past_the_table);
    tcase_add_test(tests, numbers_follow_sign_digit_count_and_base);
    tcase_add_test(tests, only_the_ft80x_garbles_the_least_number);
    tcase_add_test(tests, a_font_without_metrics_is_reported);
    tcase_add_test(tests, romfont_binds_glyphs_and_metrics);
    tcase_add_test(tests, setfont2_moves_the_source_back_by_the_missing_glyphs);
    tcase_add_test(tests, boot_binds_sixteen_fonts);
    tcase_add_test(tests, setbitmap_rounds_the_stride_up_and_splits_high_bits);
    tcase_add_test(tests, a_cold_start_resets_all_but_the_fonts);
}
