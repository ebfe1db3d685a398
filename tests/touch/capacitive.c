#include "tests/touch/finger.h"

static const char *const parts[] = {"FT801", "FT811", "FT813", "BT881", "BT883"};

/* By the guide's table of the extended mode's registers. */
static uint32_t finger_xy(eveline *chip, int finger)
{
    static const reg_id places[] = {REG_TOUCH_SCREEN_XY, REG_TOUCH_RAW_XY, REG_TOUCH_DIRECT_XY,
                                    REG_TOUCH_DIRECT_Z1Z2};
    if (finger < 4)
        return host_get(chip, places[finger]);
    return XY(host_get(chip, REG_CTOUCH_TOUCH4_X), host_get(chip, REG_TOUCH_RZ));
}

START_TEST(compatibility_mode_reports_one_finger_whatever_the_threshold)
{
    eveline *chip = host_boot(parts[_i], 320, 240);
    host_set(chip, REG_TOUCH_RZTHRESH, 0);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_RAW_XY), 0xFFFFFFFF);
    finger_press(chip, 0, 100, 200);
    finger_press(chip, 4, 7, 8);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(100, 200));
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_RAW_XY), XY(100, 200));
    ck_assert_uint_eq(host_get(chip, REG_CTOUCH_TOUCH4_X), 0x8000);
    eveline_close(chip);
}
END_TEST

START_TEST(extended_mode_keeps_each_finger_in_its_own_registers)
{
    eveline *chip = host_boot(parts[_i], 320, 240);
    host_set(chip, REG_TOUCH_ADC_MODE, 0);
    for (int finger = 0; finger < FINGERS; finger++)
        ck_assert_uint_eq(finger_xy(chip, finger), 0x80008000);
    for (int finger = 0; finger < FINGERS; finger++)
        finger_press(chip, finger, 10 + 64 * finger, 200 - finger);
    for (int lifted = 0; lifted <= FINGERS; lifted++) {
        for (int finger = 0; finger < FINGERS; finger++)
            ck_assert_uint_eq(finger_xy(chip, finger),
                              finger < lifted ? 0x80008000 : XY(10 + 64 * finger, 200 - finger));
        finger_lift(chip, lifted % FINGERS);
    }
    host_set(chip, REG_TOUCH_ADC_MODE, 1);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_RAW_XY), 0xFFFFFFFF);
    eveline_close(chip);
}
END_TEST

START_TEST(an_idle_module_raises_nothing)
{
    const uint32_t flags = INT_TOUCH | INT_CONVCOMPLETE;
    eveline *chip = host_boot("FT813", 320, 240);
    ck_assert_uint_eq(host_get(chip, REG_INT_FLAGS) & flags, 0);
    finger_press(chip, 0, 1, 2);
    ck_assert_uint_eq(host_get(chip, REG_INT_FLAGS) & flags, flags);
    finger_lift(chip, 0);
    ck_assert_uint_eq(host_get(chip, REG_INT_FLAGS) & flags, INT_CONVCOMPLETE);
    eveline_advance(chip, 50 * MS);
    ck_assert_uint_eq(host_get(chip, REG_INT_FLAGS) & flags, 0);
    eveline_close(chip);
}
END_TEST

START_TEST(off_and_low_power_hear_nothing_until_they_end)
{
    eveline *chip = host_boot("FT813", 320, 240);
    reg_id id = _i ? REG_TOUCH_CONFIG : REG_TOUCH_MODE;
    uint32_t usual = host_get(chip, id);
    host_set(chip, id, _i ? usual | 1 << 11 : TOUCHMODE_OFF);
    finger_press(chip, 0, 1, 2);
    ck_assert_uint_eq(finger_xy(chip, 0), 0x80008000);
    ck_assert(!(host_get(chip, REG_INT_FLAGS) & INT_TOUCH));
    host_set(chip, id, usual);
    eveline_advance(chip, 2 * MS);
    ck_assert_uint_eq(finger_xy(chip, 0), XY(1, 2));
    eveline_close(chip);
}
END_TEST

/* The sequence of the drivers that support Goodix modules, with a patch of zeros. */
START_TEST(a_patched_engine_works_as_before)
{
    eveline *chip = host_boot("FT813", 320, 240);
    host_set(chip, REG_CPURESET, HOLD_TOUCH);
    host_send(chip, WORDS(CMD(MEMZERO), 0x30B000, 2032));
    ck_assert(host_finish(chip));
    host_set(chip, REG_TOUCH_CONFIG, 0x05D0);
    host_set(chip, REG_CPURESET, 0);
    finger_press(chip, 0, 1, 2);
    ck_assert_uint_eq(finger_xy(chip, 0), XY(1, 2));
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, compatibility_mode_reports_one_finger_whatever_the_threshold, 0,
                        COUNT_OF(parts));
    tcase_add_loop_test(tests, extended_mode_keeps_each_finger_in_its_own_registers, 0,
                        COUNT_OF(parts));
    tcase_add_test(tests, an_idle_module_raises_nothing);
    tcase_add_loop_test(tests, off_and_low_power_hear_nothing_until_they_end, 0, 2);
    tcase_add_test(tests, a_patched_engine_works_as_before);
}
