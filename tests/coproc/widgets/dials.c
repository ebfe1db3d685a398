/* The sine, dials, gauges and clocks. */
#include "coproc/widgets/sine.h"
#include "tests/coproc/widgets/bench.h"

#include <math.h>

START_TEST(the_sine_has_1024_steps_rounded_towards_zero)
{
    for (uint32_t angle = 0; angle < 2 * FULL_TURN; angle += 63) {
        double radians = (angle >> 6) * acos(-1) / 512;
        ck_assert_int_eq(sine(angle), (int)(32767 * sin(radians)));
        ck_assert_int_eq(cosine(angle), (int)(32767 * cos(radians)));
    }
    ck_assert_int_eq(times_sine(100, QUARTER_TURN), 99);
    ck_assert_int_eq(times_sine(100, -QUARTER_TURN), -100);
}
END_TEST

START_TEST(a_dials_marker_turns_clockwise_from_the_bottom)
{
    bench_start(FAMILY_FT81X);
    RUN(dial, NULL, 100, 100, 64, 0, QUARTER_TURN);
    EXPECT_ONLY(OPEN, WORD(POINT_SIZE, 1024), WORD(BEGIN, PRIM_POINTS), WHITE, AT(398, 398), BLACK,
                AT(404, 404), FOREGROUND, AT(400, 400), WORD(BEGIN, PRIM_LINES), BLACK,
                WORD(LINE_WIDTH, 48), AT(257, 397), AT(187, 397), CLOSE, OPEN, WORD(LINE_WIDTH, 48),
                AT(260, 400), AT(190, 400), CLOSE);
    RUN(dial, NULL, 0, 0, 5, OPT_FLAT, 0);
    EXPECT_RUN(WORD(LINE_WIDTH, 8), AT(0, 9), AT(0, 15));
}
END_TEST

START_TEST(a_gauge_draws_its_ticks_backwards)
{
    bench_start(FAMILY_FT81X);
    RUN(gauge, NULL, 0, 0, 64, OPT_NOBACK | OPT_NOPOINTER, 1, 2, 0, 1);
    EXPECT_ONLY(OPEN, WORD(BEGIN, PRIM_LINES), WORD(LINE_WIDTH, 8), AT(0, -200), AT(0, -190),
                WORD(LINE_WIDTH, 24), AT(141, 141), AT(127, 127), AT(-142, 141), AT(-128, 127),
                CLOSE);
    /* Seven truncated steps end one step of the sine early. */
    RUN(gauge, NULL, 0, 0, 64, OPT_NOBACK | OPT_NOPOINTER, 1, 7, 0, 1);
    EXPECT_RUN(WORD(LINE_WIDTH, 24), AT(142, 140));
}
END_TEST

START_TEST(a_gauges_pointer_differs_by_family)
{
    bench_start(FAMILY_FT81X);
    RUN(gauge, NULL, 0, 0, 64, OPT_NOTICKS, 1, 1, 5, 10);
    EXPECT_RUN(WHITE, AT(2, 2), BLACK, AT(-3, -3), BACKGROUND, AT(0, 0), CLOSE);
    EXPECT_RUN(WORD(BEGIN, PRIM_LINES), WORD(LINE_WIDTH, 14), AT(2, 0), AT(-3, 0), AT(2, 0),
               AT(0, -190), AT(-3, 0), AT(0, -190), CLOSE);
    bench_start(FAMILY_FT80X);
    RUN(gauge, NULL, 0, 0, 64, OPT_NOTICKS, 1, 1, 5, 10);
    EXPECT_RUN(WORD(LINE_WIDTH, 16), AT(11, 0), AT(0, -760), AT(-12, 0), AT(0, -760), CLOSE);
}
END_TEST

START_TEST(a_clocks_fields_carry_into_each_other)
{
    bench_start(FAMILY_FT81X);
    RUN(clock, NULL, 0, 0, 64, OPT_NOBACK | OPT_NOTICKS, 1, 60, 3599, 1000);
    EXPECT_ONLY(WORD(BEGIN, PRIM_POINTS), OPEN, WORD(BEGIN, PRIM_LINES), WORD(LINE_WIDTH, 12),
                AT(0, 0), AT(0, -199), WORD(LINE_WIDTH, 36), AT(0, 0), AT(0, -149),
                WORD(LINE_WIDTH, 48), AT(0, 0), AT(99, 0), CLOSE);
}
END_TEST

START_TEST(a_clocks_milliseconds_round_up)
{
    bench_start(FAMILY_BT88X);
    RUN(clock, NULL, 0, 0, 34, OPT_NOBACK | OPT_NOTICKS | OPT_NOHM, 0, 0, 16, 230);
    EXPECT_ONLY(WORD(BEGIN, PRIM_POINTS), OPEN, WORD(BEGIN, PRIM_LINES), WORD(LINE_WIDTH, 6),
                AT(0, 0), AT(105, 14), CLOSE);
}
END_TEST

START_TEST(a_clocks_options_leave_out_hands)
{
    bench_start(FAMILY_FT81X);
    RUN(clock, NULL, 0, 0, 64, OPT_FLAT | OPT_NOHM | OPT_NOSECS);
    ck_assert_uint_eq(bench_count(DL_VERTEX2F), 1 + 12);
    EXPECT_RUN(WORD(POINT_SIZE, 40), AT(-101, -172));
    EXPECT_RUN(AT(0, 200));
    EXPECT_RUN(AT(0, -199), WORD(BEGIN, PRIM_LINES), CLOSE);
    RUN(clock, NULL, 0, 0, 16, OPT_NOHM, 0, 0, 45);
    EXPECT_RUN(WORD(BEGIN, PRIM_LINES), WORD(LINE_WIDTH, 3), AT(0, 0), AT(-50, 0), CLOSE);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_sine_has_1024_steps_rounded_towards_zero);
    tcase_add_test(tests, a_dials_marker_turns_clockwise_from_the_bottom);
    tcase_add_test(tests, a_gauge_draws_its_ticks_backwards);
    tcase_add_test(tests, a_gauges_pointer_differs_by_family);
    tcase_add_test(tests, a_clocks_fields_carry_into_each_other);
    tcase_add_test(tests, a_clocks_milliseconds_round_up);
    tcase_add_test(tests, a_clocks_options_leave_out_hands);
}
