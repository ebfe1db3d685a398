/* What the panel shows of the pixels drawn. */
#include "tests/support/host.h"

static eveline *showing(const char *part, uint32_t color)
{
    eveline *chip = host_boot(part, 16, 16);
    host_show(chip, WORDS(DL(CLEAR_COLOR_RGB, color), DL(CLEAR, 7), DL(DISPLAY, 0)));
    return chip;
}

static uint32_t seen(eveline *chip, int x, int y)
{
    return eveline_screen(chip, EVELINE_VIEW_PANEL, NULL, NULL)[16 * y + x] & 0xFFFFFF;
}

START_TEST(the_panel_needs_disp_backlight_and_clock)
{
    static const reg_id needed[] = {REG_GPIO, REG_GPIO_DIR, REG_PWM_DUTY, REG_PCLK};
    eveline *chip = showing("FT812", 0x814221);
    ck_assert_uint_eq(seen(chip, 1, 1), 0x814221);
    host_set(chip, needed[_i], 0);
    ck_assert_uint_eq(seen(chip, 1, 1), 0);
    ck_assert_uint_eq(host_pixel(chip, 1, 1), 0x814221);
    eveline_close(chip);
}
END_TEST

START_TEST(a_quarter_of_the_duty_halves_the_values)
{
    eveline *chip = showing("FT812", 0x804020);
    host_set(chip, REG_PWM_DUTY, 32);
    ck_assert_uint_eq(seen(chip, 0, 0), 0x402010);
    eveline_close(chip);
}
END_TEST

START_TEST(dither_keeps_the_mean_that_fewer_bits_lose)
{
    eveline *chip = showing("FT812", 0x000018);
    host_set(chip, REG_OUTBITS, 0444);
    ck_assert_uint_eq(seen(chip, 0, 0) + seen(chip, 1, 0) + seen(chip, 0, 1) + seen(chip, 1, 1),
                      4 * 0x18);
    host_set(chip, REG_DITHER, 0);
    ck_assert_uint_eq(seen(chip, 1, 0), 0x10);
    ck_assert_uint_eq(seen(chip, 0, 1), 0x10);
    eveline_close(chip);
}
END_TEST

START_TEST(six_pins_still_reach_white)
{
    eveline *chip = showing("FT810", 0xFFFFFF);
    ck_assert_uint_eq(seen(chip, 0, 0), 0xFFFFFF);
    eveline_close(chip);
}
END_TEST

/* The data sheet's table, for a panel that is wired straight. */
static const uint32_t swizzles[][2] = {{0, 0x010206},  {1, 0x804060}, {2, 0x060201},
                                       {4, 0x010206},  {8, 0x060102}, {10, 0x020106},
                                       {12, 0x020601}, {14, 0x010602}};

START_TEST(swizzle_shows_only_against_other_wiring)
{
    eveline *chip = showing("FT812", 0x010206);
    host_set(chip, REG_SWIZZLE, swizzles[_i][0]);
    ck_assert_uint_eq(seen(chip, 0, 0), 0x010206);
    ck_assert(eveline_set(chip, EVELINE_WIRING, 0));
    ck_assert_uint_eq(seen(chip, 0, 0), swizzles[_i][1]);
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_panel_needs_disp_backlight_and_clock, 0, 4);
    tcase_add_test(tests, a_quarter_of_the_duty_halves_the_values);
    tcase_add_test(tests, dither_keeps_the_mean_that_fewer_bits_lose);
    tcase_add_test(tests, six_pins_still_reach_white);
    tcase_add_loop_test(tests, swizzle_shows_only_against_other_wiring, 0, 8);
}
