#include "tests/coproc/media/feed.h"

#include <zlib.h>

enum {
    DATA_SIZE = 20001
};

static uint8_t data[DATA_SIZE];

/* Noise, then a run that expands far beyond the bytes that code it. */
static file packed_data(int level)
{
    uint32_t seed = 7;
    for (int i = 0; i < DATA_SIZE; i++)
        data[i] = i < 3000 ? (uint8_t)test_random(&seed) : 'e';
    return file_zlib(data, DATA_SIZE, level);
}

static void assert_end(eveline *chip, uint32_t end)
{
    host_send(chip, WORDS(CMD(GETPTR), 0));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_result(chip, 1), end);
}

START_TEST(inflates_on_every_family_in_any_pieces)
{
    eveline *chip = host_wake((const char *[]){"FT800", "FT812", "BT880"}[_i % 3]);
    file f = packed_data(_i % 2 ? 9 : 0);
    host_send(chip, WORDS(CMD(INFLATE), 0x101));
    feed_in_pieces(chip, &f, _i < 3 ? 4 : 3840);
    assert_end(chip, 0x101 + DATA_SIZE);
    ck_assert_uint_eq(ram_crc(chip, 0x101, DATA_SIZE), crc32(0, data, DATA_SIZE));
    ck_assert_uint_eq(ram_word16(chip, 0x101 + DATA_SIZE), 0);
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);
    eveline_close(chip);
}
END_TEST

START_TEST(minus_one_follows_on_whatever_the_padding)
{
    eveline *chip = host_wake("FT812");
    uint32_t end = 0x100;
    for (uint32_t size = 1; size <= 4; size++) {
        file f = file_zlib((const uint8_t *)"abcd", size, 0);
        while (f.size % 4)
            f.bytes[f.size++] = 0xFF;
        host_send(chip, WORDS(CMD(INFLATE), size == 1 ? end : UINT32_MAX));
        host_send(chip, f.bytes, f.size);
        assert_end(chip, end += size);
    }
    char text[11];
    host_read(chip, 0x100, text, sizeof text);
    ck_assert_str_eq(text, "aababcabcd");
    eveline_close(chip);
}
END_TEST

START_TEST(a_short_stream_waits_with_the_fifo_empty)
{
    eveline *chip = host_wake("FT812");
    file f = packed_data(9);
    host_send(chip, WORDS(CMD(INFLATE), 0x100));
    host_send(chip, f.bytes, 2000);
    eveline_advance(chip, 100 * MS);
    ck_assert_uint_eq(host_get(chip, REG_CMDB_SPACE), 4092);
    ck_assert_uint_eq(ram_crc(chip, 0x100, 1500), crc32(0, data, 1500));
    host_send(chip, f.bytes + 2000, f.size - 2000);
    assert_end(chip, 0x100 + DATA_SIZE);
    eveline_close(chip);
}
END_TEST

START_TEST(a_damaged_stream_faults)
{
    eveline *chip = host_wake("FT812");
    file f = packed_data(9);
    f.bytes[_i ? 1000 : 0] ^= 0x55;
    host_send(chip, WORDS(CMD(INFLATE), 0));
    host_send(chip, f.bytes, f.size);
    assert_fault_and_recovery(chip, "corrupt-data", _i ? "damaged" : "does not begin as a zlib");
    eveline_close(chip);
}
END_TEST

START_TEST(running_past_ram_g_is_reported)
{
    eveline *chip = host_wake("FT812");
    file f = packed_data(9);
    host_send(chip, WORDS(CMD(INFLATE), 0xFE000));
    host_send(chip, f.bytes, f.size);
    ck_assert(host_finish(chip));
    assert_raised(chip, "ram-overflow", "CMD_INFLATE");
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, inflates_on_every_family_in_any_pieces, 0, 6);
    tcase_add_test(tests, minus_one_follows_on_whatever_the_padding);
    tcase_add_test(tests, a_short_stream_waits_with_the_fifo_empty);
    tcase_add_loop_test(tests, a_damaged_stream_faults, 0, 2);
    tcase_add_test(tests, running_past_ram_g_is_reported);
}
