#include "tests/touch/finger.h"

enum {
    BITMAP_AT = 0x100,
    WIDTH = 20,
    HEIGHT = 10,
};

/* The area's corner is at (100, 50). */
static eveline *begin_sketch(const char *name, uint32_t command, uint32_t format)
{
    eveline *chip = host_boot(name, 480, 272);
    host_send(chip, WORDS(command, PAIR(100, 50), PAIR(WIDTH, HEIGHT), BITMAP_AT, format));
    ck_assert(host_finish(chip));
    return chip;
}

static uint32_t l1_row(eveline *chip, int y)
{
    uint8_t bytes[3];
    host_read(chip, BITMAP_AT + 3 * y, bytes, sizeof bytes);
    return (uint32_t)bytes[0] << 16 | bytes[1] << 8 | bytes[2];
}

START_TEST(a_drag_is_a_line_that_stays_in_its_area)
{
    eveline *chip = begin_sketch(_i ? "FT800" : "FT813", CMD(SKETCH), FORMAT_L1);
    finger_press(chip, 0, 104, 52);
    finger_press(chip, 0, 300, 52);
    finger_lift(chip, 0);
    finger_press(chip, 0, 100, 59);
    for (int y = -1; y <= HEIGHT; y++)
        ck_assert_uint_eq(l1_row(chip, y), y == 2 ? 0x0FFFF0 : y == 9 ? 0x800000 : 0);

    host_send(chip, WORDS(CMD(STOP)));
    ck_assert(host_finish(chip));
    finger_press(chip, 0, 110, 59);
    ck_assert_uint_eq(l1_row(chip, 9), 0x800000);
    eveline_close(chip);
}
END_TEST

START_TEST(l8_has_a_soft_brush_and_keeps_brighter_pixels)
{
    eveline *chip = begin_sketch("FT812", CMD(SKETCH), FORMAT_L8);
    host_write32(chip, BITMAP_AT + 4 * WIDTH + 4, 0x10F0);
    finger_press(chip, 0, 105, 53);
    ck_assert_uint_eq(host_read32(chip, BITMAP_AT + 3 * WIDTH + 4), 0x00A0FFA0);
    ck_assert_uint_eq(host_read32(chip, BITMAP_AT + 4 * WIDTH + 4), 0x0040A0F0);
    eveline_close(chip);
}
END_TEST

START_TEST(csketch_joins_its_samples_only_with_a_frequency)
{
    eveline *chip = begin_sketch("FT801", CMD(CSKETCH), PAIR(FORMAT_L1, 1500 * _i));
    finger_press(chip, 0, 100, 50);
    finger_press(chip, 0, 107, 50);
    ck_assert_uint_eq(l1_row(chip, 0), _i ? 0xFF0000 : 0x810000);
    eveline_close(chip);
}
END_TEST

START_TEST(mistakes_are_reported)
{
    eveline *chip = begin_sketch("FT800", CMD(SKETCH), FORMAT_RGB565);
    ck_assert_pstr_eq(host_raised(chip, "bad-argument"),
                      "CMD_SKETCH cannot draw in bitmap format 7");
    host_send(chip, WORDS(CMD(SKETCH), 0, PAIR(480, 272), 0x30000, FORMAT_L8));
    finger_press(chip, 0, 479, 271);
    ck_assert_ptr_nonnull(host_raised(chip, "ram-overflow"));
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_drag_is_a_line_that_stays_in_its_area, 0, 2);
    tcase_add_test(tests, l8_has_a_soft_brush_and_keeps_brighter_pixels);
    tcase_add_loop_test(tests, csketch_joins_its_samples_only_with_a_frequency, 0, 2);
    tcase_add_test(tests, mistakes_are_reported);
}
