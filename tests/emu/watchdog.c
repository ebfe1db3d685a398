/* Mistakes that count only when they last. */
#include "tests/support/host.h"

#define DOT DL(CLEAR, 7), DL(BEGIN, PRIM_POINTS), dl_vertex2ii(9, 9, 0, 0), DL(DISPLAY, 0)

START_TEST(timing_may_be_wrong_for_a_moment)
{
    eveline *chip = host_boot("FT812", 480, 272);
    host_set(chip, REG_HSIZE, 800);
    eveline_advance(chip, 15 * MS);
    host_set(chip, REG_HCYCLE, 928);
    eveline_advance(chip, 100 * MS);
    assert_quiet(chip);
    host_set(chip, REG_VSIZE, 480);
    eveline_advance(chip, 100 * MS);
    assert_raised(chip, "bad-timing", "REG_VSIZE 480 = 492 does not fit in REG_VCYCLE 292");
    host_set(chip, REG_VSIZE, 272);
    eveline_advance(chip, 100 * MS);
    host_set(chip, REG_HSYNC1, 929);
    eveline_advance(chip, 100 * MS);
    eveline_diagnostic second;
    ck_assert(eveline_diagnostic_at(chip, 1, &second));
    ck_assert_str_eq(second.message, "REG_HSYNC1 929 lies beyond REG_HCYCLE 928");
    eveline_close(chip);
}
END_TEST

START_TEST(bt88x_has_a_pixel_limit)
{
    eveline *chip = host_boot("BT880", 800, _i ? 480 : 160);
    eveline_advance(chip, 100 * MS);
    ck_assert_int_eq(host_raised(chip, "bad-timing") != NULL, _i);
    eveline_close(chip);
}
END_TEST

START_TEST(a_picture_that_nobody_can_see_is_explained)
{
    static const reg_id causes[] = {REG_PCLK, REG_GPIO, REG_PWM_DUTY};
    static const char *const words[] = {"REG_PCLK", "DISP", "REG_PWM_DUTY"};
    eveline *chip = host_boot("FT800", 64, 64);
    host_set(chip, causes[_i], 0);
    host_show(chip, WORDS(DOT));
    eveline_advance(chip, 500 * MS);
    assert_quiet(chip);
    eveline_advance(chip, 1000 * MS);
    assert_raised(chip, "screen-dark", words[_i]);
    eveline_close(chip);
}
END_TEST

START_TEST(a_slow_start_and_a_dimmed_screen_are_no_mistakes)
{
    eveline *chip = host_wake("FT812");
    host_show(chip, WORDS(DL(CLEAR, 7), DL(DISPLAY, 0)));
    eveline_advance(chip, 3000 * MS);
    host_set(chip, REG_GPIO, 0x80);
    host_set(chip, REG_PCLK, 5);
    host_show(chip, WORDS(DOT));
    eveline_advance(chip, 100 * MS);
    host_set(chip, REG_PWM_DUTY, 0);
    host_show(chip, WORDS(DOT));
    eveline_advance(chip, 3000 * MS);
    assert_quiet(chip);
    eveline_close(chip);
}
END_TEST

START_TEST(the_clock_may_stop_just_after_a_swap)
{
    eveline *chip = host_boot("FT812", 480, 272);
    eveline_advance(chip, _i * 5 * MS);
    host_send(chip, WORDS(CMD(DLSTART), DOT, CMD(SWAP)));
    if (_i % 2) /* waits for the swap, which otherwise happens as the clock stops */
        host_send(chip, WORDS(CMD(DLSTART)));
    ck_assert(host_finish(chip));
    host_set(chip, REG_PCLK, 0);
    eveline_advance(chip, 3000 * MS);
    assert_quiet(chip);
    host_show(chip, WORDS(DOT));
    eveline_advance(chip, 3000 * MS);
    assert_raised(chip, "screen-dark", "REG_PCLK");
    eveline_close(chip);
}
END_TEST

START_TEST(a_command_that_starves_is_named)
{
    eveline *chip = host_wake("FT812");
    if (_i)
        host_send(chip, WORDS(CMD(TEXT), 0, 26, 0x61616161));
    else
        host_send(chip, WORDS(CMD(MEMWRITE), 0, 8, 1));
    eveline_advance(chip, 1500 * MS);
    assert_quiet(chip);
    eveline_advance(chip, 1000 * MS);
    assert_raised(chip, "command-incomplete", _i ? "ends its string" : "CMD_MEMWRITE");
    eveline_close(chip);
}
END_TEST

START_TEST(what_the_firmware_leaves_behind_counts_at_once)
{
    eveline *chip = host_boot("FT812", 480, 272);
    eveline_conclude(chip);
    host_set(chip, REG_GPIO, 0);
    host_show(chip, WORDS(DOT));
    host_set(chip, REG_VOFFSET, 99);
    host_send(chip, WORDS(CMD(MEMWRITE), 0, 8));
    host_write(chip, register_address(host_family(chip), REG_CMDB_WRITE), "ab", 2);
    eveline_advance(chip, MS);
    assert_quiet(chip);
    eveline_conclude(chip);
    assert_raised(chip, "screen-dark", "DISP");
    assert_raised(chip, "bad-timing", "REG_VOFFSET 99");
    assert_raised(chip, "command-incomplete", "the firmware has ended");
    assert_raised(chip, "fifo-unaligned", "2 of the 4 bytes");
    eveline_close(chip);
}
END_TEST

START_TEST(a_screen_may_be_blanked_at_the_end_but_must_have_been_lit)
{
    eveline *chip = _i ? host_wake("FT812") : host_boot("FT812", 480, 272);
    if (!_i)
        host_show(chip, WORDS(DOT));
    eveline_advance(chip, 100 * MS);
    host_set(chip, REG_PCLK, 0);
    host_show(chip, WORDS(DL(CLEAR, 7), DL(DISPLAY, 0)));
    eveline_conclude(chip);
    ck_assert_int_eq(host_raised(chip, "screen-dark") != NULL, _i);
    eveline_close(chip);
}
END_TEST

START_TEST(a_first_list_of_one_colour_is_a_picture)
{
    eveline *chip = host_wake("FT812");
    host_show(chip, WORDS(DL(CLEAR_COLOR_RGB, 0xFF0000), DL(CLEAR, 7), DL(DISPLAY, 0)));
    eveline_advance(chip, 1100 * MS);
    assert_raised(chip, "screen-dark", "REG_PCLK");
    eveline_close(chip);
}
END_TEST

START_TEST(half_a_word_in_the_port_counts_when_it_lasts)
{
    eveline *chip = host_wake("FT812");
    host_write(chip, register_address(host_family(chip), REG_CMDB_WRITE), "a", 1);
    eveline_advance(chip, 1500 * MS);
    assert_quiet(chip);
    eveline_advance(chip, 1000 * MS);
    assert_raised(chip, "fifo-unaligned", "1 of the 4 bytes");
    eveline_close(chip);
}
END_TEST

START_TEST(only_later_parts_take_a_divisor_of_1)
{
    eveline *chip = host_wake(_i ? "FT800" : "FT810");
    host_set(chip, REG_PCLK, 1);
    eveline_advance(chip, 100 * MS);
    ck_assert_int_eq(host_raised(chip, "bad-timing") != NULL, _i);
    eveline_close(chip);
}
END_TEST

START_TEST(a_list_that_is_never_swapped_in_is_explained)
{
    eveline *chip = host_boot("FT812", 64, 64);
    host_send(chip, WORDS(CMD(DLSTART), DL(CLEAR, 7), CMD(MEMCPY), 0, 0x300000, 4));
    eveline_advance(chip, 3000 * MS);
    assert_quiet(chip);
    for (int frame = 0; frame < 150; frame++) {
        host_send(chip, WORDS(CMD(DLSTART), DOT));
        eveline_advance(chip, 16 * MS);
    }
    assert_raised(chip, "missing-swap", "4 words");
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_list_that_is_never_swapped_in_is_explained);
    tcase_add_test(tests, timing_may_be_wrong_for_a_moment);
    tcase_add_loop_test(tests, bt88x_has_a_pixel_limit, 0, 2);
    tcase_add_loop_test(tests, a_picture_that_nobody_can_see_is_explained, 0, 3);
    tcase_add_loop_test(tests, the_clock_may_stop_just_after_a_swap, 0, 4);
    tcase_add_test(tests, a_slow_start_and_a_dimmed_screen_are_no_mistakes);
    tcase_add_loop_test(tests, a_command_that_starves_is_named, 0, 2);
    tcase_add_test(tests, what_the_firmware_leaves_behind_counts_at_once);
    tcase_add_loop_test(tests, a_screen_may_be_blanked_at_the_end_but_must_have_been_lit, 0, 2);
    tcase_add_test(tests, a_first_list_of_one_colour_is_a_picture);
    tcase_add_test(tests, half_a_word_in_the_port_counts_when_it_lasts);
    tcase_add_loop_test(tests, only_later_parts_take_a_divisor_of_1, 0, 2);
}
