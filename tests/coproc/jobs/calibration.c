#include "tests/touch/finger.h"

#include <string.h>

enum {
    PAPER = 0x204060
};

static void begin_calibration(eveline *chip)
{
    host_send(chip, WORDS(CMD(DLSTART), dl_word(DL_CLEAR_COLOR_RGB, PAPER), dl_word(DL_CLEAR, 7),
                          CMD(CALIBRATE), 0x1234));
    eveline_advance(chip, 100 * MS);
}

static point dot_of(const eveline *chip)
{
    point dot;
    ck_assert(eveline_calibration_dot(chip, &dot.x, &dot.y));
    return dot;
}

static void tap(eveline *chip, point at)
{
    finger_press(chip, 0, at.x, at.y);
    finger_lift(chip, 0);
    eveline_advance(chip, 50 * MS);
}

static void assert_lands(eveline *chip, point in_frame, point upright, int slack)
{
    finger_press(chip, 0, in_frame.x, in_frame.y);
    point got = contact_unpack(host_get(chip, REG_TOUCH_SCREEN_XY));
    ck_assert_double_eq_tol(got.x, upright.x, slack + 0.5);
    ck_assert_double_eq_tol(got.y, upright.y, slack + 0.5);
}

START_TEST(three_taps_calibrate_a_raw_panel)
{
    static const point dots[] = {{48, 27}, {432, 136}, {240, 244}};
    eveline *chip = host_boot((const char *[]){"FT800", "FT812", "FT813"}[_i], 480, 272);
    ck_assert(eveline_set(chip, EVELINE_UNCALIBRATED, 1));
    begin_calibration(chip);
    for (int i = 0; i < 3; i++) {
        ck_assert_uint_eq(contact_pack(dot_of(chip)), contact_pack(dots[i]));
        for (int k = 0; k < 3; k++)
            ck_assert_int_eq(host_pixel(chip, dots[k].x, dots[k].y) != PAPER, k == i);
        ck_assert_uint_ne(host_get(chip, REG_CMD_READ), host_get(chip, REG_CMD_WRITE));
        tap(chip, dots[i]);
    }
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_result(chip, 1), 0xFFFFFFFF);
    assert_lands(chip, (point){400, 30}, (point){400, 30}, 1);

    host_send(chip, WORDS(0, CMD(SWAP))); /* as many programs go on */
    eveline_advance(chip, 50 * MS);
    ck_assert_uint_eq(host_pixel(chip, 240, 244), PAPER);
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);
    eveline_close(chip);
}
END_TEST

START_TEST(a_calibration_holds_through_every_rotation)
{
    /* Where the frame's (100, 30) lies, by the matrices that CMD_SETROTATE leaves in the
     * references. */
    static const point upright[] = {{100, 30}, {379, 241}, {241, 100}, {30, 379},
                                    {379, 30}, {100, 241}, {30, 100},  {241, 379}};
    eveline *chip = host_boot("FT812", 480, 272);
    ck_assert(eveline_set(chip, EVELINE_UNCALIBRATED, 1));
    host_send(chip, WORDS(CMD(SETROTATE), _i));
    begin_calibration(chip);
    for (int i = 0; i < 3; i++)
        tap(chip, dot_of(chip));
    for (uint32_t rotate = 0; rotate < 8; rotate++) {
        host_send(chip, WORDS(CMD(SETROTATE), rotate));
        assert_lands(chip, (point){100, 30}, upright[rotate], 1);
        ck_assert_uint_eq(host_get(chip, REG_ROTATE), rotate);
        ck_assert_uint_eq(host_get(chip, REG_HSIZE), 480);
    }
    eveline_close(chip);
}
END_TEST

START_TEST(taps_on_one_spot_fail_and_keep_the_matrix)
{
    eveline *chip = host_boot("FT812", 480, 272);
    begin_calibration(chip);
    for (int i = 0; i < 3; i++)
        tap(chip, (point){50, 50});
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_result(chip, 1), 0);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_TRANSFORM_A), 0x10000);
    eveline_close(chip);
}
END_TEST

START_TEST(a_finger_from_before_is_no_tap_and_a_reset_ends_the_wait)
{
    eveline *chip = host_boot("FT812", 480, 272);
    finger_press(chip, 0, 300, 200);
    begin_calibration(chip);
    finger_lift(chip, 0);
    point dot = dot_of(chip);
    ck_assert_int_eq(dot.x, 48);
    host_recover(chip);
    ck_assert(!eveline_calibration_dot(chip, &dot.x, &dot.y));
    eveline_close(chip);
}
END_TEST

START_TEST(a_calibration_that_cannot_work_is_reported)
{
    eveline *chip = host_boot("FT813", 480, 272);
    host_set(chip, _i ? REG_TOUCH_MODE : REG_TOUCH_ADC_MODE, 0);
    begin_calibration(chip);
    const char *message = host_raised(chip, "bad-argument");
    ck_assert(message && strstr(message, _i ? "REG_TOUCH_MODE is 0" : "extended mode"));
    eveline_close(chip);
}
END_TEST

START_TEST(touch_transform_solves_for_three_points)
{
    static const int32_t want[] = {0x8000, 0, -50 * 0x10000, 0, -0x4000, 225 * 0x10000};
    eveline *chip = host_wake("FT812");
    host_send(chip, WORDS(CMD(TOUCH_TRANSFORM), 0, 0, 400, 0, 0, 200, 100, 900, 900, 900, 100, 100,
                          0x1234));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_result(chip, 1), 0xFFFFFFFF);
    for (int i = 0; i < 6; i++)
        ck_assert_int_eq((int32_t)host_get(chip, REG_TOUCH_TRANSFORM_A + i), want[i]);
    eveline_close(chip);
}
END_TEST

START_TEST(an_angle_for_setrotate_is_reported)
{
    eveline *chip = host_wake("FT812");
    host_send(chip, WORDS(CMD(SETROTATE), 90));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_get(chip, REG_ROTATE), 2);
    ck_assert_ptr_nonnull(host_raised(chip, "bad-argument"));
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, three_taps_calibrate_a_raw_panel, 0, 3);
    tcase_add_loop_test(tests, a_calibration_holds_through_every_rotation, 0, 6);
    tcase_add_test(tests, taps_on_one_spot_fail_and_keep_the_matrix);
    tcase_add_test(tests, a_finger_from_before_is_no_tap_and_a_reset_ends_the_wait);
    tcase_add_loop_test(tests, a_calibration_that_cannot_work_is_reported, 0, 2);
    tcase_add_test(tests, touch_transform_solves_for_three_points);
    tcase_add_test(tests, an_angle_for_setrotate_is_reported);
}
