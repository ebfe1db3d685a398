/* Buttons and keys. */
#include "tests/coproc/widgets/bench.h"

START_TEST(a_flat_button_is_rounded_by_its_font)
{
    bench_start(FAMILY_FT81X);
    RUN(fgcolor, NULL, 0x123456);
    RUN(button, "a", 10, 20, 51, 31, 21, OPT_FLAT);
    EXPECT_ONLY(OPEN, WORD(LINE_WIDTH, 63), WORD(BEGIN, PRIM_RECTS), WORD(COLOR_RGB, 0x123456),
                AT(55, 95), AT(229, 189), WORD(BEGIN, PRIM_BITMAPS), CLOSE, OPEN,
                WORD(BITMAP_HANDLE, 21), GLYPH(32, 25, 21, 'a'), CLOSE);
}
END_TEST

START_TEST(a_button_has_relief_gloss_and_a_shadow)
{
    bench_start(FAMILY_FT81X);
    RUN(setscratch, NULL, 4);
    RUN(gradcolor, NULL, 0xABCDEF);
    RUN(button, "a", 10, 20, 600, 30, 20, 0);
    EXPECT_RUN(OPEN, WORD(BITMAP_HANDLE, 4), WORD(CELL, 0), WORD(BITMAP_SOURCE, 0x20004C));
    EXPECT_RUN(WORD(BITMAP_SIZE_H, 1 << 2), WORD(BITMAP_SIZE, WRAP_REPEAT << 19 | 88 << 9 | 30),
               WORD(COLOR_MASK, 1), BLEND(ZERO, ZERO), WORD(BEGIN, PRIM_BITMAPS), AT(40, 80));
    EXPECT_RUN(WHITE, AT(53, 93), AT(2423, 183), BLACK, AT(59, 99), AT(2429, 189), FOREGROUND);
    EXPECT_RUN(BLEND(DST_ALPHA, ZERO), AT(40, 80), WORD(COLOR_MASK, 14),
               BLEND(DST_ALPHA, ONE_MINUS_DST_ALPHA), WORD(COLOR_RGB, 0xABCDEF), AT(40, 80));
    EXPECT_RUN(BLACK, WORD(BITMAP_HANDLE, 20), GLYPH(306, 24, 20, 'a'), CLOSE);
    EXPECT_RUN(GLYPH(307, 25, 20, 'a'), CLOSE);
}
END_TEST

START_TEST(an_ft80x_button_counts_in_sixteenths)
{
    bench_start(FAMILY_FT80X);
    RUN(button, "", 1, 2, 50, 30, 21, 0);
    EXPECT_RUN(WORD(BITMAP_SOURCE, 0x0C025A), WORD(BITMAP_LAYOUT, FORMAT_L8 << 19 | 1 << 9 | 25));
    EXPECT_RUN(WHITE, AT(71, 87), AT(745, 441), BLACK, AT(95, 111), AT(769, 465));
}
END_TEST

START_TEST(keys_step_by_a_truncated_fraction)
{
    bench_start(FAMILY_FT81X);
    /* 620 / 6 units apart: the fourth key starts at 309, not 310. Flat keys lie a pixel higher. */
    RUN(keys, "abcdef", 0, 10, 152, 30, 16, OPT_FLAT);
    EXPECT_RUN(WORD(TAG, 'c'), AT(218, 48), AT(285, 144), WORD(TAG, 'd'), AT(321, 48),
               AT(388, 144));
}
END_TEST

START_TEST(a_keys_label_keeps_the_fraction_of_its_middle)
{
    bench_start(FAMILY_FT81X);
    /* The third key starts at 206.66 and is 91 wide, so its middle is just into pixel 63. */
    RUN(keys, "iiaiii", 0, 10, 152, 20, 21, 0);
    EXPECT_RUN(GLYPH(37, 9, 21, 'i'), GLYPH(60, 9, 21, 'a'));
}
END_TEST

START_TEST(centered_keys_take_their_width_from_the_font)
{
    bench_start(FAMILY_FT81X);
    RUN(keys, "a", 0, 0, 100, 30, 16, OPT_CENTERX);
    EXPECT_RUN(WORD(TAG, 'a'), AT(190, 12), AT(211, 108));
    bench_start(FAMILY_FT80X);
    RUN(keys, "ab", 0, 0, 100, 30, 16, OPT_CENTERX);
    EXPECT_RUN(AT(608, 48), AT(728, 432), WORD(TAG, 'b'), AT(872, 48));
}
END_TEST

START_TEST(a_pressed_key_has_no_relief_gloss_or_shadow)
{
    bench_start(FAMILY_FT81X);
    RUN(keys, "ab", 0, 0, 63, 30, 16, 'b');
    EXPECT_RUN(WHITE, AT(10, 10), AT(106, 106), BLACK, AT(16, 16), AT(112, 112), WORD(TAG_MASK, 1));
    EXPECT_RUN(WORD(TAG, 'b'), WORD(COLOR_MASK, 14), BACKGROUND, AT(144, 12), AT(240, 108),
               FOREGROUND, WORD(COLOR_MASK, 15), WORD(TAG_MASK, 0));
    EXPECT_RUN(WORD(BITMAP_HANDLE, 16), GLYPH(11, 6, 16, 'a'), CLOSE);
    EXPECT_RUN(GLYPH(12, 7, 16, 'a'), GLYPH(45, 7, 16, 'b'), CLOSE);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_flat_button_is_rounded_by_its_font);
    tcase_add_test(tests, a_button_has_relief_gloss_and_a_shadow);
    tcase_add_test(tests, an_ft80x_button_counts_in_sixteenths);
    tcase_add_test(tests, keys_step_by_a_truncated_fraction);
    tcase_add_test(tests, a_keys_label_keeps_the_fraction_of_its_middle);
    tcase_add_test(tests, centered_keys_take_their_width_from_the_font);
    tcase_add_test(tests, a_pressed_key_has_no_relief_gloss_or_shadow);
}
