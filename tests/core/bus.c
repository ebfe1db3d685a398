/* The SPI slave, and the I2C framing. */
#include "core/power.h"
#include "tests/support/host.h"

static void exchange(eveline *chip, uint8_t *bytes, size_t size)
{
    eveline_select(chip, true);
    eveline_transfer(chip, bytes, bytes, size);
    eveline_select(chip, false);
}

static uint64_t time_of_write(eveline *chip, size_t size)
{
    uint64_t start = eveline_time(chip);
    host_write(chip, 0, NULL, size - 3);
    return eveline_time(chip) - start;
}

START_TEST(a_read_answers_after_its_dummy_byte)
{
    eveline *chip = host_wake("FT812");
    uint8_t bytes[] = {0x30, 0x20, 0x00, 0, 0};
    exchange(chip, bytes, sizeof bytes);
    ck_assert_mem_eq(bytes, "\x00\x4A\x43\x42\x7C", 5);
    eveline_close(chip);
}
END_TEST

START_TEST(bytes_act_before_the_transaction_ends)
{
    eveline *chip = host_wake("FT812");
    uint8_t seen[2];
    eveline_select(chip, true);
    eveline_transfer(chip, (const uint8_t[]){0x80, 0x01, 0x00, 7}, NULL, 4);
    eveline_select(chip, true);
    eveline_transfer(chip, (const uint8_t[]){9}, NULL, 1);
    eveline_peek(chip, 0x100, seen, 2);
    ck_assert_mem_eq(seen, "\x07\x09", 2);
    eveline_close(chip);
}
END_TEST

START_TEST(a_byte_write_changes_that_byte_only)
{
    eveline *chip = host_wake("FT812");
    host_set(chip, REG_MACRO_0, 0x11223344);
    host_write(chip, 0x3020D9, "\xAA", 1);
    ck_assert_uint_eq(host_get(chip, REG_MACRO_0), 0x1122AA44);
    host_set(chip, REG_HCYCLE, 0xFFFFFFFF);
    ck_assert_uint_eq(host_get(chip, REG_HCYCLE), 0xFFF);
    eveline_close(chip);
}
END_TEST

START_TEST(a_burst_runs_across_registers)
{
    eveline *chip = host_wake("FT812");
    uint32_t values[3] = {600, 50, 500};
    host_write(chip, 0x30202C, values, sizeof values);
    ck_assert_uint_eq(host_get(chip, REG_HOFFSET), 50);
    uint8_t touch[13];
    host_read(chip, 0x302120, touch, sizeof touch);
    ck_assert_mem_eq(touch, "\xFF\x7F\0\0\0\x80\0\x80", 8);
    eveline_close(chip);
}
END_TEST

START_TEST(only_a_write_that_starts_in_the_fifo_wraps)
{
    eveline *chip = host_wake("FT812");
    host_write(chip, 0x308FFC, WORDS(1, 2));
    ck_assert_uint_eq(host_read32(chip, 0x308000), 2);
    host_write(chip, 0x307FFC, NULL, 4 + 4096);
    host_write32(chip, 0x308000, 5);
    uint32_t words[1026] = {0, 5};
    words[1025] = 6;
    host_write(chip, 0x307FFC, words, sizeof words);
    ck_assert_uint_eq(host_read32(chip, 0x308000), 5);
    ck_assert_uint_eq(host_get(chip, REG_TRACKER), 6);
    eveline_close(chip);
}
END_TEST

START_TEST(time_follows_the_clock_and_the_lanes)
{
    eveline *chip = host_wake("FT812");
    ck_assert_uint_eq(time_of_write(chip, 1000), 800000);
    ck_assert(eveline_set(chip, EVELINE_SPI_HZ, 20000000));
    ck_assert(!eveline_set(chip, EVELINE_SPI_HZ, 0));
    ck_assert_uint_eq(time_of_write(chip, 1000), 400000);
    host_set(chip, REG_SPI_WIDTH, 1);
    ck_assert_uint_eq(time_of_write(chip, 1000), 200000);
    host_set(chip, REG_SPI_WIDTH, 2);
    ck_assert_uint_eq(time_of_write(chip, 1000), 100000);
    eveline_close(chip);
}
END_TEST

START_TEST(an_extra_dummy_byte_delays_the_answer)
{
    eveline *chip = host_wake("FT812");
    host_set(chip, REG_SPI_WIDTH, 4 | 2);
    uint8_t bytes[] = {0x30, 0x20, 0x00, 0, 0, 0};
    exchange(chip, bytes, sizeof bytes);
    ck_assert_uint_ne(bytes[4], 0x7C);
    ck_assert_uint_eq(bytes[5], 0x7C);
    eveline_close(chip);
}
END_TEST

START_TEST(ft80x_answers_on_i2c)
{
    eveline *chip = eveline_open("FT800");
    uint8_t got[2];
    ck_assert(eveline_set(chip, EVELINE_I2C_ADDRESS, 0x23));
    ck_assert(!eveline_i2c(chip, 0x20, (const uint8_t[]){0, 0, 0}, 3, NULL, 0));
    ck_assert(eveline_i2c(chip, 0x23, (const uint8_t[]){0, 0, 0}, 3, NULL, 0));
    eveline_advance(chip, 20 * MS);
    eveline_i2c(chip, 0x23, (const uint8_t[]){0x80, 0x00, 0x10, 0xAB, 0xCD}, 5, NULL, 0);
    eveline_i2c(chip, 0x23, (const uint8_t[]){0x00, 0x00, 0x10}, 3, got, 2);
    ck_assert_mem_eq(got, "\xAB\xCD", 2);
    eveline_close(chip);

    chip = eveline_open("FT810");
    ck_assert(!eveline_i2c(chip, 0x20, got, 1, NULL, 0));
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_read_answers_after_its_dummy_byte);
    tcase_add_test(tests, bytes_act_before_the_transaction_ends);
    tcase_add_test(tests, a_byte_write_changes_that_byte_only);
    tcase_add_test(tests, a_burst_runs_across_registers);
    tcase_add_test(tests, only_a_write_that_starts_in_the_fifo_wraps);
    tcase_add_test(tests, time_follows_the_clock_and_the_lanes);
    tcase_add_test(tests, an_extra_dummy_byte_delays_the_answer);
    tcase_add_test(tests, ft80x_answers_on_i2c);
}
