/* Progress bars, sliders, scroll bars and toggles. */
#include "tests/coproc/widgets/bench.h"

START_TEST(a_progress_bar_fills_a_sunken_track)
{
    bench_start(FAMILY_FT81X);
    RUN(progress, NULL, 10, 20, 100, 9, 0, 2, 3);
    EXPECT_ONLY(OPEN, WORD(LINE_WIDTH, 72), WORD(BEGIN, PRIM_LINES), WHITE, AT(42, 100),
                AT(442, 100), BLACK, AT(37, 95), AT(437, 95), BACKGROUND, AT(40, 98), AT(440, 98),
                CLOSE, OPEN, WORD(LINE_WIDTH, 63), AT(40, 98), AT(306, 98), CLOSE);
}
END_TEST

START_TEST(a_square_slider_runs_down)
{
    bench_start(FAMILY_FT80X);
    RUN(bgcolor, NULL, 0x654321);
    RUN(slider, NULL, 1, 2, 30, 30, OPT_FLAT, 1, 4);
    EXPECT_RUN(WORD(BEGIN, PRIM_LINES), WORD(COLOR_RGB, 0x654321), AT(256, 32), AT(256, 512));
    EXPECT_RUN(WORD(POINT_SIZE, 480), WORD(BEGIN, PRIM_POINTS), FOREGROUND, AT(256, 152), CLOSE);
}
END_TEST

START_TEST(a_thumbs_offset_and_size_round_down_apart)
{
    bench_start(FAMILY_FT81X);
    RUN(scrollbar, NULL, 0, 0, 100, 9, OPT_FLAT, 2, 1, 3);
    EXPECT_RUN(WORD(LINE_WIDTH, 49), WORD(BEGIN, PRIM_LINES), FOREGROUND, AT(266, 18), AT(399, 18));
}
END_TEST

START_TEST(a_bar_survives_values_outside_its_range)
{
    bench_start(FAMILY_FT81X);
    RUN(progress, NULL, 0, 0, 100, 10, 0, 3, 2);
    EXPECT_RUN(AT(0, 20), AT(600, 20), CLOSE);
    RUN(progress, NULL, 0, 0, 100, 10, 0, 3, 0);
    EXPECT_RUN(AT(0, 20), AT(0, 20), CLOSE);
}
END_TEST

START_TEST(a_toggles_radius_is_whole_units)
{
    bench_start(FAMILY_FT81X);
    RUN(toggle, "", 50, 10, 40, 23, OPT_FLAT, 65535);
    EXPECT_RUN(WORD(LINE_WIDTH, 228), WORD(BEGIN, PRIM_LINES), BACKGROUND, AT(200, 68),
               AT(360, 68));
    EXPECT_RUN(WORD(POINT_SIZE, 204), WORD(BEGIN, PRIM_LINES), WORD(LINE_WIDTH, 212));
    EXPECT_RUN(FOREGROUND, AT(359, 68), CLOSE);
    bench_start(FAMILY_FT80X);
    RUN(toggle, "", 50, 10, 40, 23, OPT_FLAT, 65535);
    EXPECT_RUN(WORD(LINE_WIDTH, 230));
}
END_TEST

START_TEST(a_toggles_labels_move_with_its_knob)
{
    bench_start(FAMILY_FT81X);
    RUN(toggle, "n\377y", 50, 10, 40, 20, 0, 0);
    EXPECT_RUN(BLEND(ONE, ZERO), WORD(BEGIN, PRIM_BITMAPS), GLYPH(65, 6, 20, 'n'),
               GLYPH(28, 6, 20, 'y'), CLOSE);
    RUN(toggle, "n\377y", 50, 10, 40, 20, 0, 65535);
    EXPECT_RUN(GLYPH(104, 6, 20, 'n'), GLYPH(68, 6, 20, 'y'));
    RUN(toggle, "n", 50, 10, 40, 20, 0, 65535);
    ck_assert_uint_eq(bench_count(DL_VERTEX2II), 1);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_progress_bar_fills_a_sunken_track);
    tcase_add_test(tests, a_square_slider_runs_down);
    tcase_add_test(tests, a_thumbs_offset_and_size_round_down_apart);
    tcase_add_test(tests, a_bar_survives_values_outside_its_range);
    tcase_add_test(tests, a_toggles_radius_is_whole_units);
    tcase_add_test(tests, a_toggles_labels_move_with_its_knob);
}
