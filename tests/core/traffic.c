/* Mistakes in the host's transactions, and how diagnostics are delivered. */
#include "core/power.h"
#include "tests/support/host.h"

START_TEST(another_familys_address_is_named)
{
    eveline *chip = host_wake(_i ? "FT800" : "BT880");
    host_write32(chip, _i ? 0x302070 : 0x10246C, 5);
    assert_raised(chip, "unmapped-address", _i ? "REG_PCLK on the FT81x" : "REG_PCLK on the FT80x");
    ck_assert_uint_eq(host_read32(chip, 0x307004), 0xDEADBEEF);
    eveline_close(chip);
}
END_TEST

START_TEST(the_touch_engines_patch_is_no_mistake)
{
    eveline *chip = host_wake("FT813");
    host_set(chip, REG_CPURESET, HOLD_TOUCH);
    host_send(chip, WORDS(CMD(MEMZERO), 0x30B000, 2032));
    ck_assert(host_finish(chip));
    host_write32(chip, 0x30B1AC, 3);
    host_set(chip, REG_CPURESET, 0);
    assert_quiet(chip);
    eveline_close(chip);
}
END_TEST

START_TEST(a_write_to_what_is_read_only_is_lost)
{
    eveline *chip = host_wake("FT812");
    host_set(chip, REG_ID, 1);
    ck_assert_uint_eq(host_get(chip, REG_ID), 0x7C);
    assert_raised(chip, "read-only", "REG_ID");
    eveline_close(chip);
}
END_TEST

START_TEST(spi_may_run_at_30_mhz)
{
    eveline *chip = host_wake("FT812");
    eveline_set(chip, EVELINE_SPI_HZ, 30000000);
    host_get(chip, REG_ID);
    assert_quiet(chip);
    eveline_set(chip, EVELINE_SPI_HZ, 32000000);
    ck_assert_uint_eq(host_get(chip, REG_ID), 0x7C);
    assert_raised(chip, "spi-too-fast", "32000000");
    eveline_close(chip);
}
END_TEST

START_TEST(a_result_is_read_too_early)
{
    eveline *chip = host_wake("FT812");
    host_send(chip, WORDS(CMD(MEMCRC), 0, 0x80000, 0));
    ck_assert_uint_eq(host_result(chip, 1), 0);
    assert_raised(chip, "early-result", "before its command has run");
    eveline_close(chip);
}
END_TEST

START_TEST(polling_is_stuck_only_if_nothing_can_change)
{
    eveline *chip = host_wake("FT812");
    reg_id polled = _i ? REG_FRAMES : REG_TOUCH_TAG;
    while (eveline_time(chip) < 1200 * MS)
        host_get(chip, polled);
    if (_i)
        assert_raised(chip, "stuck-polling", "REG_FRAMES");
    else
        assert_quiet(chip);
    eveline_close(chip);
}
END_TEST

static void count(void *user, const eveline_diagnostic *diagnostic)
{
    ck_assert_str_eq(diagnostic->code, "read-only");
    ++*(int *)user;
}

START_TEST(repeats_are_counted_and_codes_can_be_silenced)
{
    eveline *chip = host_wake("FT812");
    int heard = 0;
    eveline_on_diagnostic(chip, count, &heard);
    ck_assert(eveline_silence(chip, "unmapped-address"));
    ck_assert(!eveline_silence(chip, "no-such-code"));
    host_write32(chip, 0x3FFF00, 0);
    uint64_t before = eveline_time(chip);
    for (int i = 0; i < 3; i++)
        host_set(chip, REG_ID, 1);
    eveline_diagnostic d;
    ck_assert_int_eq(heard, 1);
    ck_assert(eveline_diagnostic_at(chip, 0, &d) && !eveline_diagnostic_at(chip, 1, &d));
    ck_assert_uint_eq(d.count, 3);
    ck_assert_uint_eq(d.time, before + 4 * 800);
    eveline_close(chip);
}
END_TEST

START_TEST(reserved_stretches_of_ram_reg_reach_nothing)
{
    static const uint32_t addresses[] = {0x302194, 0x3025F0, 0x102600};
    eveline *chip = host_wake(_i == 2 ? "FT800" : "FT812");
    uint8_t all[0x600];
    host_read(chip, host_family(chip)->ram_reg, all, sizeof all);
    assert_quiet(chip);
    if (_i)
        host_read32(chip, addresses[_i]);
    else
        host_write32(chip, addresses[_i], 0);
    assert_raised(chip, "unmapped-address", _i ? "reads" : "writes to 0x302194");
    eveline_close(chip);
}
END_TEST

START_TEST(a_list_may_overflow_a_word_at_a_time)
{
    eveline *chip = host_wake(_i ? "FT800" : "FT812");
    uint32_t end = host_family(chip)->ram_dl + RAM_DL_SIZE;
    host_write32(chip, end - 4, DL(DISPLAY, 0));
    host_write32(chip, end, 0);
    ck_assert_ptr_null(host_raised(chip, "dl-overflow"));
    host_write32(chip, end - 4, DL(CLEAR, 7));
    host_write32(chip, end, 0);
    assert_raised(chip, "dl-overflow", _i ? "into RAM_PAL" : "into the registers");
    eveline_close(chip);
}
END_TEST

START_TEST(the_fifo_holds_4092_bytes_however_they_are_written)
{
    eveline *chip = host_wake("FT800");
    uint32_t size = _i ? 4096 : 4092;
    for (uint32_t at = 0; at < size; at += 4)
        host_write32(chip, host_family(chip)->ram_cmd + at, CMD(LOADIDENTITY));
    host_set(chip, REG_CMD_WRITE, size);
    if (_i)
        assert_raised(chip, "fifo-overrun", "by 4096 bytes");
    else
        assert_quiet(chip);
    eveline_close(chip);
}
END_TEST

START_TEST(spi_must_not_outrun_a_bt88x)
{
    eveline *chip = host_wake("BT880");
    host_command(chip, HOST_SLEEP, 0);
    host_command(chip, HOST_CLKSEL, 2);
    host_command(chip, HOST_ACTIVE, 0);
    assert_quiet(chip);
    eveline_set(chip, EVELINE_SPI_HZ, 30000000);
    host_get(chip, REG_ID);
    assert_raised(chip, "spi-too-fast", "at most 24000000");
    eveline_close(chip);
}
END_TEST

START_TEST(ft80x_has_one_opcode_for_power_down)
{
    eveline *chip = host_wake(_i ? "FT800" : "FT810");
    host_command(chip, HOST_PWRDOWN_ALSO, 0);
    ck_assert_uint_eq(eveline_get(chip, EVELINE_AWAKE), _i);
    ck_assert_int_eq(host_raised(chip, "host-command") != NULL, _i);
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, another_familys_address_is_named, 0, 2);
    tcase_add_test(tests, the_touch_engines_patch_is_no_mistake);
    tcase_add_test(tests, a_write_to_what_is_read_only_is_lost);
    tcase_add_test(tests, spi_may_run_at_30_mhz);
    tcase_add_test(tests, a_result_is_read_too_early);
    tcase_add_loop_test(tests, polling_is_stuck_only_if_nothing_can_change, 0, 2);
    tcase_add_test(tests, repeats_are_counted_and_codes_can_be_silenced);
    tcase_add_loop_test(tests, reserved_stretches_of_ram_reg_reach_nothing, 0, 3);
    tcase_add_loop_test(tests, a_list_may_overflow_a_word_at_a_time, 0, 2);
    tcase_add_loop_test(tests, the_fifo_holds_4092_bytes_however_they_are_written, 0, 2);
    tcase_add_test(tests, spi_must_not_outrun_a_bt88x);
    tcase_add_loop_test(tests, ft80x_has_one_opcode_for_power_down, 0, 2);
}
