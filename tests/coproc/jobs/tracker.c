#include "tests/touch/finger.h"

#include <math.h>

/* The whole screen has tag 7, which is tracked. */
static eveline *track(const char *name, int x, int y, int width, int height)
{
    eveline *chip = host_boot(name, 480, 272);
    host_show(chip, WORDS(dl_word(DL_CLEAR_TAG, 7), dl_word(DL_CLEAR, 7), 0));
    host_send(chip, WORDS(CMD(TRACK), PAIR(x, y), PAIR(width, height), 7));
    return chip;
}

static uint32_t value_at(eveline *chip, int x, int y)
{
    finger_press(chip, 0, x, y);
    uint32_t report = host_get(chip, REG_TRACKER);
    ck_assert_uint_eq(report & 0xFFFF, 7);
    return report >> 16;
}

START_TEST(a_linear_tracker_runs_along_its_longer_side)
{
    static const int offsets[] = {-9, 0, 21, 194, 199, 205};
    static const uint32_t values[] = {0, 0, 6915, 63888, 65535, 65535};
    eveline *chip = _i ? track("FT800", 5, 30, 16, 200) : track("FT812", 30, 5, 200, 16);
    for (size_t i = 0; i < COUNT_OF(offsets); i++) {
        int along = 30 + offsets[i];
        ck_assert_uint_eq(value_at(chip, _i ? 9 : along, _i ? along : 9), values[i]);
    }
    eveline_close(chip);
}
END_TEST

START_TEST(a_rotary_tracker_turns_clockwise_from_the_bottom)
{
    static const struct {
        int x, y;
        uint32_t value;
    } readings[] = {{0, 9, 0},        {-9, 0, 0x4000},  {0, -9, 0x8000},   {9, 0, 0xC000},
                    {70, 70, 0xE000}, {19, 47, 0xF059}, {29, -19, 0xA85F}, {-2, 55, 0x017A}};
    eveline *chip = track("FT812", 200, 130, 1, 1);
    for (size_t i = 0; i < COUNT_OF(readings); i++)
        ck_assert_uint_eq(value_at(chip, 200 + readings[i].x, 130 + readings[i].y),
                          readings[i].value);
    uint32_t seed = 3;
    for (int i = 0; i < 300; i++) {
        int x = (int)(test_random(&seed) % 480), y = (int)(test_random(&seed) % 272);
        double exact = atan2(200 - x, y - 130) * 32768 / acos(-1);
        ck_assert_double_eq_tol(remainder(value_at(chip, x, y) - exact, 65536), 0, 2.01);
    }
    eveline_close(chip);
}
END_TEST

START_TEST(tracking_ends)
{
    eveline *chip = track("FT812", 0, 0, 100, 10);
    ck_assert_uint_eq(value_at(chip, 99, 0), 65535);
    if (_i == 0)
        eveline_release(chip, 0);
    else if (_i == 1)
        host_send(chip, WORDS(CMD(TRACK), 0, 0, 7));
    else
        host_send(chip, WORDS(CMD(COLDSTART)));
    eveline_advance(chip, 50 * MS);
    ck_assert_uint_eq(host_get(chip, REG_TRACKER), 0);
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);
    eveline_close(chip);
}
END_TEST

START_TEST(five_fingers_have_five_trackers)
{
    eveline *chip = host_boot("FT813", 400, 100);
    finger_show_stripes(chip);
    host_set(chip, REG_TOUCH_ADC_MODE, 0);
    for (int finger = 0; finger < FINGERS; finger++) {
        host_send(chip, WORDS(CMD(TRACK), PAIR(64 * finger, 0), PAIR(52, 8), finger + 1));
        finger_press(chip, finger, 74 * finger, 50);
    }
    for (uint32_t finger = 0; finger < FINGERS; finger++)
        ck_assert_uint_eq(host_read32(chip, 0x309000 + 4 * finger),
                          PAIR(finger + 1, 10 * finger * 65535 / 51));
    eveline_close(chip);
}
END_TEST

START_TEST(a_tag_out_of_range_is_reported)
{
    eveline *chip = host_wake("FT812");
    host_send(chip, WORDS(CMD(TRACK), 0, 0, 0));
    ck_assert(host_finish(chip));
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);
    host_send(chip, WORDS(CMD(TRACK), 0, PAIR(1, 1), 300));
    ck_assert(host_finish(chip));
    ck_assert_pstr_eq(host_raised(chip, "bad-argument"), "CMD_TRACK is given tag 300");
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_linear_tracker_runs_along_its_longer_side, 0, 2);
    tcase_add_test(tests, a_rotary_tracker_turns_clockwise_from_the_bottom);
    tcase_add_loop_test(tests, tracking_ends, 0, 3);
    tcase_add_test(tests, five_fingers_have_five_trackers);
    tcase_add_test(tests, a_tag_out_of_range_is_reported);
}
