/* Power states, resets and the clock. */
#include "core/power.h"

#include "tests/support/host.h"

static uint32_t clocks_in_10_ms(eveline *chip)
{
    uint32_t before, after, address = register_address(host_family(chip), REG_CLOCK);
    eveline_peek(chip, address, &before, 4);
    eveline_advance(chip, 10 * MS);
    eveline_peek(chip, address, &after, 4);
    return after - before;
}

START_TEST(polling_alone_gets_through_boot_in_time)
{
    eveline *chip = eveline_open(_i ? "FT800" : "FT813");
    ck_assert_uint_eq(host_get(chip, REG_ID), 0);
    host_command(chip, HOST_ACTIVE, 0);
    ck_assert_uint_eq(host_get(chip, REG_ID), 0);
    ck_assert_uint_eq(host_get(chip, REG_CPURESET), _i ? 0 : 2);
    uint64_t limit = (_i ? 20 : 50) * MS;
    while ((host_get(chip, REG_ID) != 0x7C || host_get(chip, REG_CPURESET)))
        ck_assert_uint_lt(eveline_time(chip), limit);
    eveline_close(chip);
}
END_TEST

START_TEST(standby_and_sleep_keep_everything_and_stop_the_clock)
{
    eveline *chip = host_boot("FT812", 64, 64);
    host_write32(chip, 0, 77);
    uint32_t frames = host_get(chip, REG_FRAMES);
    host_command(chip, _i ? HOST_SLEEP : HOST_STANDBY, 0);
    ck_assert_uint_eq(clocks_in_10_ms(chip), 0);
    eveline_advance(chip, 1000 * MS);
    host_write32(chip, 0, 88);
    assert_raised(chip, "chip-asleep", _i ? "SLEEP" : "STANDBY");
    host_command(chip, HOST_ACTIVE, 0);
    ck_assert_uint_eq(host_read32(chip, 0), 77);
    ck_assert_uint_eq(host_get(chip, REG_HSIZE), 64);
    ck_assert_uint_eq(host_get(chip, REG_FRAMES), frames);
    eveline_close(chip);
}
END_TEST

START_TEST(power_down_loses_registers_and_ram)
{
    eveline *chip = host_boot("FT812", 64, 64);
    host_write32(chip, 0, 77);
    if (_i) {
        host_command(chip, HOST_PWRDOWN, 0);
    } else {
        eveline_power_down(chip, true);
        host_command(chip, HOST_ACTIVE, 0);
        ck_assert_uint_eq(eveline_get(chip, EVELINE_CLOCK_HZ), 0);
        eveline_power_down(chip, false);
    }
    host_command(chip, HOST_ACTIVE, 0);
    eveline_advance(chip, 50 * MS);
    ck_assert_uint_eq(host_get(chip, REG_ID), 0x7C);
    ck_assert_uint_eq(host_get(chip, REG_HSIZE), 480);
    ck_assert_uint_eq(host_read32(chip, 0), 0);
    eveline_close(chip);
}
END_TEST

START_TEST(a_reset_keeps_ram_and_the_power_state_and_restores_the_id)
{
    eveline *chip = host_boot("FT812", 64, 64);
    host_write32(chip, 0, 77);
    host_write32(chip, 0x0C0000, 0);
    host_command(chip, _i ? HOST_CLKEXT : HOST_RST_PULSE, 0);
    ck_assert_uint_eq(host_get(chip, REG_ID), 0);
    eveline_advance(chip, 50 * MS);
    ck_assert_uint_eq(host_get(chip, REG_ID), 0x7C);
    ck_assert_uint_eq(host_get(chip, REG_PCLK), 0);
    ck_assert_uint_eq(host_read32(chip, 0), 77);
    ck_assert_uint_eq(host_read32(chip, 0x0C0000), 0x011208);
    eveline_close(chip);
}
END_TEST

START_TEST(clksel_multiplies_12_mhz)
{
    eveline *chip = host_wake("FT812");
    ck_assert_uint_eq(clocks_in_10_ms(chip), 600000);
    host_command(chip, HOST_SLEEP, 0);
    host_command(chip, HOST_CLKSEL, 0x44);
    host_command(chip, HOST_ACTIVE, 0);
    ck_assert_uint_eq(clocks_in_10_ms(chip), 480000);
    ck_assert_uint_eq(host_get(chip, REG_FREQUENCY), 60000000);
    assert_quiet(chip);
    host_command(chip, HOST_SLEEP, 0);
    host_command(chip, HOST_CLKSEL, 0x46);
    host_command(chip, HOST_ACTIVE, 0);
    ck_assert_uint_eq(clocks_in_10_ms(chip), 720000);
    assert_raised(chip, "overclocked", "72 MHz");
    host_command(chip, HOST_CLKSEL, 0x02);
    ck_assert_uint_eq(clocks_in_10_ms(chip), 720000);
    assert_raised(chip, "host-command", "ignored");
    eveline_close(chip);
}
END_TEST

START_TEST(ft80x_has_two_frequencies_and_trims_its_oscillator)
{
    eveline *chip = host_wake("FT800");
    host_command(chip, HOST_CLKSEL, 0);
    ck_assert_uint_eq(clocks_in_10_ms(chip), 360000);
    host_command(chip, HOST_CLKSEL_ALSO, 0);
    ck_assert_uint_eq(clocks_in_10_ms(chip), 480000);
    host_set(chip, REG_TRIM, 4);
    ck_assert_uint_gt(clocks_in_10_ms(chip), 480000);
    host_command(chip, HOST_CLKEXT, 0);
    host_set(chip, REG_TRIM, 4);
    ck_assert_uint_eq(clocks_in_10_ms(chip), 480000);
    eveline_close(chip);
}
END_TEST

START_TEST(pin_commands_are_accepted_and_others_are_not)
{
    eveline *chip = host_wake("FT812");
    host_command(chip, HOST_PD_ROMS, 0);
    host_command(chip, HOST_PINDRIVE, 0x21);
    host_command(chip, HOST_PIN_PD_STATE, 0x21);
    assert_quiet(chip);
    host_command(chip, 0x55, 0);
    assert_raised(chip, "host-command", "0x55");
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, polling_alone_gets_through_boot_in_time, 0, 2);
    tcase_add_loop_test(tests, standby_and_sleep_keep_everything_and_stop_the_clock, 0, 2);
    tcase_add_loop_test(tests, power_down_loses_registers_and_ram, 0, 2);
    tcase_add_loop_test(tests, a_reset_keeps_ram_and_the_power_state_and_restores_the_id, 0, 2);
    tcase_add_test(tests, clksel_multiplies_12_mhz);
    tcase_add_test(tests, ft80x_has_two_frequencies_and_trims_its_oscillator);
    tcase_add_test(tests, pin_commands_are_accepted_and_others_are_not);
}
