#include "tests/touch/finger.h"

START_TEST(the_tag_follows_at_the_end_of_the_frame)
{
    eveline *chip = host_boot(_i ? "FT800" : "FT812", 400, 100);
    finger_show_stripes(chip);
    finger_press(chip, 0, 63, 50);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_TAG), 1);
    for (uint32_t frames = host_get(chip, REG_FRAMES); host_get(chip, REG_FRAMES) == frames;)
        eveline_advance(chip, MS / 10);
    eveline_touch(chip, 0, 64, 50);
    eveline_advance(chip, 3 * MS);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(64, 50));
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_TAG_XY), XY(63, 50));
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_TAG), 1);
    eveline_advance(chip, 20 * MS);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_TAG_XY), XY(64, 50));
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_TAG), 2);
    eveline_close(chip);
}
END_TEST

START_TEST(only_a_change_of_tag_interrupts)
{
    static const struct {
        int x;
        uint32_t tag, flag;
    } moves[] = {{350, 0, 0}, {10, 1, INT_TAG}, {20, 1, 0}, {300, 5, INT_TAG}, {-5, 0, INT_TAG}};
    eveline *chip = host_boot("FT812", 400, 100);
    finger_show_stripes(chip);
    for (size_t i = 0; i < COUNT_OF(moves); i++) {
        finger_press(chip, 0, moves[i].x, 50);
        ck_assert_uint_eq(host_get(chip, REG_TOUCH_TAG), moves[i].tag);
        ck_assert_uint_eq(host_get(chip, REG_INT_FLAGS) & INT_TAG, moves[i].flag);
    }
    eveline_close(chip);
}
END_TEST

START_TEST(a_new_list_changes_the_tag_under_a_still_finger)
{
    eveline *chip = host_boot("FT812", 400, 100);
    finger_press(chip, 0, 130, 50);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_TAG), 0);
    finger_show_stripes(chip);
    eveline_advance(chip, 20 * MS);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_TAG), 3);
    finger_lift(chip, 0);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_TAG), 0);
    eveline_close(chip);
}
END_TEST

START_TEST(five_fingers_have_five_tags_in_extended_mode)
{
    eveline *chip = host_boot("FT813", 400, 100);
    finger_show_stripes(chip);
    host_set(chip, REG_TOUCH_ADC_MODE, !_i);
    for (int finger = 0; finger < FINGERS; finger++)
        finger_press(chip, finger, 300 - 64 * finger, finger);
    for (int finger = 0; finger < FINGERS; finger++) {
        bool seen = _i || !finger;
        ck_assert_uint_eq(host_read32(chip, 0x30212C + 8 * finger), seen ? 5 - finger : 0);
        ck_assert_uint_eq(host_read32(chip, 0x302128 + 8 * finger),
                          seen ? XY(300 - 64 * finger, finger) : 0x80008000);
    }
    eveline_close(chip);
}
END_TEST

/* The finger is on the pixel that the list lights, wherever the rotation has put it. */
START_TEST(a_touch_finds_what_it_points_at_on_a_rotated_screen)
{
    eveline *chip = host_boot("FT812", 96, 64);
    host_set(chip, REG_ROTATE, _i);
    host_show(chip, WORDS(dl_word(DL_CLEAR, 7), dl_word(DL_SCISSOR_XY, 10 << 11 | 20),
                          dl_word(DL_SCISSOR_SIZE, 1 << 12 | 1), dl_word(DL_CLEAR_TAG, 9),
                          dl_word(DL_CLEAR_COLOR_RGB, 0xFFFFFF), dl_word(DL_CLEAR, 7), 0));
    int at = 0;
    while (!host_pixel(chip, at % 96, at / 96))
        at++;
    finger_press(chip, 0, at % 96, at / 96);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_SCREEN_XY), XY(10, 20));
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_TAG), 9);
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_tag_follows_at_the_end_of_the_frame, 0, 2);
    tcase_add_test(tests, only_a_change_of_tag_interrupts);
    tcase_add_test(tests, a_new_list_changes_the_tag_under_a_still_finger);
    tcase_add_loop_test(tests, five_fingers_have_five_tags_in_extended_mode, 0, 2);
    tcase_add_loop_test(tests, a_touch_finds_what_it_points_at_on_a_rotated_screen, 0, 8);
}
