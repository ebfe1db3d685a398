/* Both routes into the command FIFO, faults and recovery. */
#include "tests/support/host.h"

enum {
    PORT = 0x302578
};

static const uint32_t hello[] = {CMD(DLSTART), CMD(TEXT),  PAIR(4, 4),
                                 PAIR(26, 0),  0x6C6C6548, 0xEEEE006F,
                                 CMD(REGREAD), 0x302000,   0};

START_TEST(a_command_may_pause_at_any_byte)
{
    eveline *whole = host_wake("FT812"), *chip = host_wake("FT812");
    host_send(whole, hello, sizeof hello);
    ck_assert(host_finish(whole));
    host_write(chip, PORT, hello, _i);
    eveline_advance(chip, MS);
    host_write(chip, PORT, (const uint8_t *)hello + _i, sizeof hello - _i);
    ck_assert(host_finish(chip));
    uint8_t lists[2][64];
    host_read(whole, 0x300000, lists[0], 64);
    host_read(chip, 0x300000, lists[1], 64);
    ck_assert_mem_eq(lists[0], lists[1], 64);
    ck_assert_uint_eq(host_get(chip, REG_CMD_DL), 4 * 10);
    ck_assert_uint_eq(host_result(chip, 1), 0x7C);
    eveline_close(whole);
    eveline_close(chip);
}
END_TEST

START_TEST(commands_and_results_wrap_round_the_ring)
{
    eveline *chip = host_wake("FT812");
    for (int i = 0; i < 1030; i++) {
        host_send(chip, hello, sizeof hello);
        ck_assert(host_finish(chip));
        ck_assert_uint_eq(host_result(chip, 1), 0x7C);
        ck_assert_uint_eq(host_get(chip, REG_CMD_DL), 4 * 10);
    }
    assert_quiet(chip);
    eveline_close(chip);
}
END_TEST

START_TEST(the_fifo_is_not_empty_until_the_work_is_done)
{
    eveline *chip = host_wake("FT812");
    host_get(chip, REG_INT_FLAGS);
    host_send(chip, WORDS(CMD(MEMSET), 0, 1, 1 << 20));
    eveline_advance(chip, MS);
    ck_assert_uint_lt(host_get(chip, REG_CMDB_SPACE), 4092);
    ck_assert_uint_eq(host_read32(chip, 0xFFFFC), 0);
    ck_assert(!(host_get(chip, REG_INT_FLAGS) & INT_CMDEMPTY));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_read32(chip, 0xFFFFC), 0x01010101);
    ck_assert(host_get(chip, REG_INT_FLAGS) & INT_CMDEMPTY);
    eveline_close(chip);
}
END_TEST

START_TEST(half_a_write_pointer_starts_nothing)
{
    eveline *chip = host_wake("FT812");
    eveline_select(chip, true);
    eveline_transfer(chip, (const uint8_t[]){0xB0, 0x20, 0xFC, 0x40}, NULL, 4);
    eveline_advance(chip, MS);
    uint32_t read;
    eveline_peek(chip, 0x3020F8, &read, 4);
    ck_assert_uint_eq(read, 0);
    eveline_close(chip);
}
END_TEST

START_TEST(a_fault_shows_and_lasts_until_recovery)
{
    eveline *chip = host_wake(_i ? "FT800" : "FT812");
    host_send(chip, WORDS(CMD(FGCOLOR), 1, CMD(INFLATE), 0, 0x12345678));
    ck_assert(!host_finish(chip) && host_faulted(chip));
    ck_assert(_i || host_get(chip, REG_CMDB_SPACE) % 2);
    host_recover(chip);
    host_send(chip, WORDS(CMD(MEMSET), 0, 9, 4));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_read32(chip, 0), 0x09090909);
    eveline_close(chip);
}
END_TEST

START_TEST(unknown_opcodes_hang_skip_or_fault)
{
    eveline *chip = host_wake("FT812");
    host_send(chip, WORDS(0xFFFFFF4A, 0x1234));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_read32(chip, 0x300000), 0x1234);
    host_send(chip, WORDS(0xFFFFFF50));
    ck_assert(!host_finish(chip) && !host_faulted(chip));
    assert_raised(chip, "unknown-command", "BT81x");
    eveline_close(chip);

    chip = host_wake("FT800");
    host_send(chip, WORDS(CMD(SETBITMAP), 0, 0, 0));
    ck_assert(!host_finish(chip) && host_faulted(chip));
    assert_raised(chip, "unknown-command", "CMD_SETBITMAP");
    eveline_close(chip);
}
END_TEST

START_TEST(a_jump_to_the_start_keeps_the_read_pointer_at_zero)
{
    eveline *chip = host_wake("FT812");
    host_send(chip, WORDS(CMD(EXECUTE), 0x7FFE, 0));
    eveline_advance(chip, 20 * MS);
    ck_assert_uint_eq(host_get(chip, REG_CMD_READ), 0);
    host_set(chip, REG_CMD_WRITE, 0);
    eveline_advance(chip, 20 * MS);
    host_send(chip, hello, sizeof hello);
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_result(chip, 1), 0x7C);
    assert_quiet(chip);
    eveline_close(chip);
}
END_TEST

START_TEST(a_held_coprocessor_waits)
{
    eveline *chip = host_wake("FT812");
    host_set(chip, REG_CPURESET, HOLD_COPROC);
    host_send(chip, hello, sizeof hello);
    eveline_advance(chip, MS);
    ck_assert_uint_eq(host_get(chip, REG_CMD_READ), 0);
    host_set(chip, REG_CPURESET, HOLD_TOUCH);
    ck_assert(host_finish(chip));
    eveline_close(chip);
}
END_TEST

START_TEST(misuse_of_the_pointers_is_explained)
{
    eveline *chip = host_boot("FT812", 64, 64);
    host_send(chip, WORDS(CMD(CALIBRATE), 0));
    host_write(chip, _i ? PORT : 0x308008, NULL, 4096);
    assert_raised(chip, "fifo-overrun", "REG_CMD_READ");
    host_set(chip, REG_CMD_WRITE, 6);
    assert_raised(chip, "fifo-unaligned", "0x006");
    eveline_close(chip);
}
END_TEST

START_TEST(cmd_interrupt_comes_later_and_blocks_nothing)
{
    eveline *chip = host_wake("FT812");
    host_send(chip, WORDS(CMD(INTERRUPT), 500));
    ck_assert(host_finish(chip));
    eveline_advance(chip, 495 * MS);
    ck_assert(!(host_get(chip, REG_INT_FLAGS) & INT_CMDFLAG));
    eveline_advance(chip, 10 * MS);
    ck_assert(host_get(chip, REG_INT_FLAGS) & INT_CMDFLAG);
    eveline_close(chip);
}
END_TEST

START_TEST(a_cold_start_cancels_the_timer)
{
    eveline *chip = host_wake("FT812");
    host_send(chip, WORDS(CMD(INTERRUPT), 5, _i ? CMD(COLDSTART) : CMD(STOP)));
    eveline_advance(chip, 10 * MS);
    ck_assert_int_eq(!(host_get(chip, REG_INT_FLAGS) & INT_CMDFLAG), _i);
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_command_may_pause_at_any_byte, 0, sizeof hello);
    tcase_add_test(tests, commands_and_results_wrap_round_the_ring);
    tcase_add_test(tests, the_fifo_is_not_empty_until_the_work_is_done);
    tcase_add_test(tests, half_a_write_pointer_starts_nothing);
    tcase_add_loop_test(tests, a_fault_shows_and_lasts_until_recovery, 0, 2);
    tcase_add_test(tests, unknown_opcodes_hang_skip_or_fault);
    tcase_add_test(tests, a_jump_to_the_start_keeps_the_read_pointer_at_zero);
    tcase_add_test(tests, a_held_coprocessor_waits);
    tcase_add_loop_test(tests, misuse_of_the_pointers_is_explained, 0, 2);
    tcase_add_test(tests, cmd_interrupt_comes_later_and_blocks_nothing);
    tcase_add_loop_test(tests, a_cold_start_cancels_the_timer, 0, 2);
}
