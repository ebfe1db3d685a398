#include "tests/touch/finger.h"

#include <limits.h>

/* As on real panels of 480 x 272: a little skewed, and with y reversed or the axes exchanged. */
static const int32_t matrices[][6] = {
    {33000, 210, -1200000, -150, -20100, 19400000},
    {-90, 34100, -1500000, 19800, 120, -1300000},
};

static double transformed(const int32_t row[3], point raw)
{
    return ((double)row[0] * raw.x + (double)row[1] * raw.y + row[2]) / 65536;
}

START_TEST(a_touch_lands_where_it_points_under_a_fixed_calibration)
{
    eveline *chip = host_boot("FT812", 480, 272);
    finger_load_matrix(chip, matrices[_i]);
    uint32_t seed = 5;
    for (int i = 0; i < 50; i++) {
        int x = (int)(test_random(&seed) % 480), y = (int)(test_random(&seed) % 272);
        finger_press(chip, 0, x, y);
        ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(x, y));
        point raw = contact_unpack(host_get(chip, REG_TOUCH_RAW_XY));
        ck_assert_double_eq_tol(transformed(matrices[_i], raw), x + 0.5, 0.5);
        ck_assert_double_eq_tol(transformed(matrices[_i] + 3, raw), y + 0.5, 0.5);
    }
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);
    eveline_close(chip);
}
END_TEST

START_TEST(an_uncalibrated_panel_obeys_the_matrix)
{
    eveline *chip = host_boot(_i ? "FT813" : "FT812", 480, 272);
    ck_assert(eveline_set(chip, EVELINE_UNCALIBRATED, 1));
    finger_press(chip, 0, 0, 0);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(40, 950));
    finger_press(chip, 0, 240, 136);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(515, 510));
    finger_load_matrix(chip, (const int32_t[]){0, 0x8000, 0x30000, -0x10000, 0, 0x8000});
    eveline_advance(chip, 2 * MS);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_RAW_XY), XY(515, 510));
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(258, -515));
    eveline_close(chip);
}
END_TEST

/* An erased EEPROM, and one that was never read. */
START_TEST(a_matrix_of_no_panel_is_reported)
{
    eveline *chip = host_boot("FT812", 480, 272);
    finger_load_matrix(chip, (const int32_t[]){-_i, -_i, -_i, -_i, -_i, -_i});
    finger_press(chip, 0, 100, 50);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(100, 50));
    ck_assert_ptr_nonnull(host_raised(chip, "bad-argument"));
    eveline_close(chip);
}
END_TEST

START_TEST(far_off_the_screen_is_still_a_touch)
{
    eveline *chip = host_boot("FT812", 480, 272);
    host_set(chip, REG_ROTATE, 1);
    finger_press(chip, 0, INT_MAX, INT_MIN);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(479 - 32767, 32767));
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_RAW_XY), XY(0, 1023));
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_touch_lands_where_it_points_under_a_fixed_calibration, 0,
                        COUNT_OF(matrices));
    tcase_add_loop_test(tests, an_uncalibrated_panel_obeys_the_matrix, 0, 2);
    tcase_add_loop_test(tests, a_matrix_of_no_panel_is_reported, 0, 2);
    tcase_add_test(tests, far_off_the_screen_is_still_a_touch);
}
