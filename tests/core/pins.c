/* GPIO and INT_N. */
#include "core/power.h"
#include "tests/support/host.h"

START_TEST(gpio_and_gpiox_are_the_same_pins)
{
    eveline *chip = host_wake("FT812");
    host_set(chip, REG_GPIO_DIR, 0x82);
    host_set(chip, REG_GPIO, 0x83);
    ck_assert_uint_eq(host_get(chip, REG_GPIOX_DIR), 0x8002);
    ck_assert_uint_eq(eveline_get(chip, EVELINE_GPIO_OUTPUTS), 0x8002);
    ck_assert_uint_eq(host_get(chip, REG_GPIO), 0x82); /* an undriven input reads 0 */
    ck_assert(eveline_set(chip, EVELINE_GPIO_INPUTS, 0x9));
    ck_assert_uint_eq(host_get(chip, REG_GPIOX) & 0x800F, 0x800B);
    host_set(chip, REG_GPIOX, 0);
    ck_assert_uint_eq(host_get(chip, REG_GPIO), 0x01);
    eveline_close(chip);
}
END_TEST

START_TEST(int_n_needs_flag_mask_and_enable)
{
    eveline *chip = host_boot("FT812", 64, 64);
    ck_assert(!eveline_interrupt(chip));
    host_set(chip, REG_INT_MASK, INT_TAG);
    host_set(chip, REG_INT_EN, 1);
    ck_assert(!eveline_interrupt(chip));
    host_set(chip, REG_INT_MASK, INT_SWAP);
    ck_assert(eveline_interrupt(chip));
    ck_assert(host_get(chip, REG_INT_FLAGS) & INT_SWAP);
    ck_assert(!eveline_interrupt(chip));
    ck_assert(!(host_get(chip, REG_INT_FLAGS) & INT_SWAP));
    eveline_close(chip);
}
END_TEST

START_TEST(a_touch_wakes_the_host)
{
    eveline *chip = host_boot("FT812", 64, 64);
    host_command(chip, HOST_SLEEP, 0);
    ck_assert(!eveline_interrupt(chip));
    eveline_touch(chip, 0, 5, 5);
    ck_assert(eveline_interrupt(chip));
    eveline_release(chip, 0);
    ck_assert(!eveline_interrupt(chip));
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, gpio_and_gpiox_are_the_same_pins);
    tcase_add_test(tests, int_n_needs_flag_mask_and_enable);
    tcase_add_test(tests, a_touch_wakes_the_host);
}
