/* The memory commands. */
#include "tests/support/host.h"

START_TEST(memwrite_takes_its_bytes_and_skips_the_padding)
{
    eveline *chip = host_wake("FT812");
    host_send(chip, WORDS(CMD(MEMWRITE), 1, 5, 0x44332211, 0xFFFFFF55, CMD(MEMWRITE), 0, 0,
                          CMD(MEMWRITE), 0x3020D4, 1, 100));
    ck_assert(host_finish(chip));
    uint8_t bytes[7];
    host_read(chip, 0, bytes, sizeof bytes);
    ck_assert_mem_eq(bytes, "\0\x11\x22\x33\x44\x55\0", 7);
    ck_assert_uint_eq(host_get(chip, REG_PWM_DUTY), 100);
    eveline_close(chip);
}
END_TEST

/* The check value of CRC-32, and that of 5000 zeros from Python's zlib. */
START_TEST(memcrc_is_crc_32)
{
    eveline *chip = host_wake("FT812");
    host_write(chip, 3, "123456789", 9);
    host_send(chip, WORDS(CMD(MEMCRC), 3, 9, 1, CMD(MEMZERO), 0, 16, CMD(MEMCRC), 0, 5000, 1));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_result(chip, 8), 0xCBF43926);
    ck_assert_uint_eq(host_result(chip, 1), 0xD8E50EA8);
    eveline_close(chip);
}
END_TEST

START_TEST(memcpy_runs_forwards)
{
    eveline *chip = host_wake("FT812");
    host_write(chip, 0, "abc", 3);
    host_send(chip, WORDS(CMD(MEMCPY), 3, 0, 3000, CMD(MEMCPY), 0, 1, 2));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_read32(chip, 3000), 0x636261);
    ck_assert_uint_eq(host_read32(chip, 0), 0x61636362);
    eveline_close(chip);
}
END_TEST

START_TEST(a_store_that_misses_is_blamed_on_its_command)
{
    static const char *const parts[] = {"FT812", "BT880", "FT800"};
    eveline *chip = host_wake(parts[_i]);
    uint32_t end = host_family(chip)->ram_g_size;
    host_send(chip, WORDS(CMD(MEMSET), end - 2048, 1, 2048));
    ck_assert(host_finish(chip));
    assert_quiet(chip);
    host_send(chip, WORDS(CMD(MEMSET), end - 2048, 1, 2049, CMD(MEMZERO), 0x3F0000, 4));
    ck_assert(host_finish(chip));
    assert_raised(chip, "ram-overflow", "CMD_MEMSET");
    assert_raised(chip, "unmapped-address", "CMD_MEMZERO");
    eveline_close(chip);
}
END_TEST

START_TEST(a_command_may_reset_the_coprocessor_under_itself)
{
    eveline *chip = host_wake("FT812");
    host_send(chip, WORDS(CMD(MEMWRITE), 0x302020, 4, HOLD_COPROC, CMD(MEMSET), 0, 1, 4));
    ck_assert(!host_finish(chip));
    ck_assert_uint_eq(host_read32(chip, 0), 0);
    host_recover(chip);
    host_send(chip, WORDS(CMD(MEMSET), 0, 2, 1));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_read32(chip, 0), 2);
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, memwrite_takes_its_bytes_and_skips_the_padding);
    tcase_add_test(tests, memcrc_is_crc_32);
    tcase_add_test(tests, memcpy_runs_forwards);
    tcase_add_loop_test(tests, a_store_that_misses_is_blamed_on_its_command, 0, 3);
    tcase_add_test(tests, a_command_may_reset_the_coprocessor_under_itself);
}
