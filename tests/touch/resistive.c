#include "tests/touch/finger.h"

static const char *const parts[] = {"FT800", "FT810", "FT812", "BT880", "BT882"};

static void assert_untouched(eveline *chip)
{
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_RAW_XY), 0xFFFFFFFF);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), 0x80008000);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_RZ), 0x7FFF);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_DIRECT_XY) >> 31, 1);
}

START_TEST(a_touch_comes_and_goes)
{
    eveline *chip = host_boot(parts[_i], 320, 240);
    assert_untouched(chip);
    finger_press(chip, 0, 300, 17);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(300, 17));
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_RAW_XY), XY(300, 17));
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_DIRECT_XY), XY(300, 17));
    ck_assert_uint_lt(host_get(chip, REG_TOUCH_RZ), 1200); /* the guide's typical threshold */
    finger_lift(chip, 0);
    assert_untouched(chip);
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);
    eveline_close(chip);
}
END_TEST

START_TEST(only_the_lowest_finger_counts)
{
    eveline *chip = host_boot("FT812", 320, 240);
    host_set(chip, REG_TOUCH_ADC_MODE, 0); /* single-ended, and no extended mode */
    finger_press(chip, 3, 30, 31);
    finger_press(chip, 1, 10, 11);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(10, 11));
    finger_lift(chip, 1);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(30, 31));
    eveline_close(chip);
}
END_TEST

/* Looks ten times a millisecond, for a second. */
static int conversions_per_second(eveline *chip)
{
    int count = 0;
    eveline_advance(chip, 50 * MS);
    host_get(chip, REG_INT_FLAGS);
    for (uint64_t end = eveline_time(chip) + 1000 * MS; eveline_time(chip) < end;) {
        eveline_advance(chip, MS / 10);
        count += (host_get(chip, REG_INT_FLAGS) & INT_CONVCOMPLETE) != 0;
    }
    return count;
}

START_TEST(each_mode_has_its_rate)
{
    eveline *chip = host_boot(_i ? "FT800" : "FT812", 320, 240);
    ck_assert_double_eq_tol(conversions_per_second(chip), 1000, 20);
    host_set(chip, REG_TOUCH_CHARGE, 60000);
    ck_assert_int_lt(conversions_per_second(chip), 167); /* 60 MHz / (6 * 60000) */
    host_set(chip, REG_TOUCH_MODE, TOUCHMODE_FRAME);
    ck_assert_double_eq_tol(conversions_per_second(chip),
                            1e9 / (double)eveline_get(chip, EVELINE_FRAME_NS), 1.5);
    for (int mode = TOUCHMODE_OFF; mode <= TOUCHMODE_ONESHOT; mode++) {
        host_set(chip, REG_TOUCH_MODE, mode);
        ck_assert_int_eq(conversions_per_second(chip), 0);
    }
    eveline_close(chip);
}
END_TEST

START_TEST(one_shot_samples_once_for_each_write)
{
    eveline *chip = host_boot("FT812", 320, 240);
    host_set(chip, REG_TOUCH_MODE, TOUCHMODE_OFF);
    uint32_t last = 0x80008000;
    for (int x = 10; x < 40; x += 10) {
        finger_press(chip, 0, x, 5);
        ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), last);
        host_set(chip, REG_TOUCH_MODE, TOUCHMODE_ONESHOT);
        eveline_advance(chip, 2 * MS);
        last = XY(x, 5);
        ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), last);
    }
    eveline_close(chip);
}
END_TEST

START_TEST(a_touch_interrupts_in_every_mode)
{
    eveline *chip = host_boot("FT812", 320, 240);
    host_set(chip, REG_TOUCH_MODE, _i);
    host_set(chip, REG_INT_MASK, INT_TOUCH);
    host_set(chip, REG_INT_EN, 1);
    eveline_advance(chip, 50 * MS);
    ck_assert(!eveline_interrupt(chip));
    finger_press(chip, 0, 1, 2);
    ck_assert(eveline_interrupt(chip));
    finger_lift(chip, 0);
    ck_assert(host_get(chip, REG_INT_FLAGS) & INT_TOUCH);
    eveline_advance(chip, 50 * MS);
    ck_assert(!eveline_interrupt(chip));
    eveline_close(chip);
}
END_TEST

START_TEST(a_light_touch_is_measured_but_not_accepted)
{
    eveline *chip = host_boot("FT812", 320, 240);
    ck_assert(eveline_set(chip, EVELINE_TOUCH_RESISTANCE, 1201));
    host_set(chip, REG_TOUCH_RZTHRESH, 1200);
    finger_press(chip, 0, 50, 60);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_RZ), 1201);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_DIRECT_XY), XY(50, 60));
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), 0x80008000);
    ck_assert(!(host_get(chip, REG_INT_FLAGS) & INT_TOUCH));
    host_set(chip, REG_TOUCH_RZTHRESH, 1201);
    eveline_advance(chip, 2 * MS);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(50, 60));
    eveline_close(chip);
}
END_TEST

/* The usual formula for a four-wire panel, with an X plate of 600 ohms. */
START_TEST(z1_and_z2_give_back_the_resistance)
{
    eveline *chip = host_boot("FT812", 800, 480);
    int ohms = 200 << _i;
    ck_assert(eveline_set(chip, EVELINE_TOUCH_RESISTANCE, ohms));
    finger_press(chip, 0, 700, 100);
    point z = contact_unpack(host_get(chip, REG_TOUCH_DIRECT_Z1Z2));
    ck_assert_double_eq_tol(600.0 * 700 / 1024 * ((double)z.y / z.x - 1), ohms, ohms / 50.0);
    eveline_close(chip);
}
END_TEST

START_TEST(the_engine_stands_still_while_it_is_held)
{
    eveline *chip = host_boot("FT812", 320, 240);
    host_set(chip, REG_CPURESET, HOLD_TOUCH);
    finger_press(chip, 0, 5, 6);
    assert_untouched(chip);
    host_set(chip, REG_CPURESET, 0);
    eveline_advance(chip, 2 * MS);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(5, 6));
    eveline_close(chip);
}
END_TEST

START_TEST(a_finger_that_stays_down_is_found_after_a_reset)
{
    eveline *chip = host_boot(_i ? "FT800" : "FT812", 320, 240);
    finger_press(chip, 0, 5, 6);
    host_command(chip, HOST_RST_PULSE, 0);
    eveline_advance(chip, 50 * MS);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(5, 6));
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_touch_comes_and_goes, 0, COUNT_OF(parts));
    tcase_add_test(tests, only_the_lowest_finger_counts);
    tcase_add_loop_test(tests, each_mode_has_its_rate, 0, 2);
    tcase_add_test(tests, one_shot_samples_once_for_each_write);
    tcase_add_loop_test(tests, a_touch_interrupts_in_every_mode, 0, 4);
    tcase_add_test(tests, a_light_touch_is_measured_but_not_accepted);
    tcase_add_loop_test(tests, z1_and_z2_give_back_the_resistance, 0, 4);
    tcase_add_test(tests, the_engine_stands_still_while_it_is_held);
    tcase_add_loop_test(tests, a_finger_that_stays_down_is_found_after_a_reset, 0, 2);
}
