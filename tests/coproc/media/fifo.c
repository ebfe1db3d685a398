#include "tests/coproc/media/feed.h"

#include <png.h>

enum {
    COPY_AT = 0x8000,
    IMAGE_SIZE = 2 * ART_PIXELS,
};

/* A file that has been loaded to IMAGE_AT by way of the command FIFO. */
static file loaded_file(eveline *chip, bool png)
{
    file f = png ? file_png((png_style){.color_type = PNG_COLOR_TYPE_RGB})
                 : file_jpeg((jpeg_style){.across = 2, .down = 2});
    ck_assert(feed_image(chip, &f, OPT_NODL));
    return f;
}

static void assert_copy(eveline *chip, uint32_t address)
{
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(ram_crc(chip, address, IMAGE_SIZE), ram_crc(chip, IMAGE_AT, IMAGE_SIZE));
}

START_TEST(padded_files_stream_through_a_small_ring)
{
    eveline *chip = host_wake("FT812");
    file f = loaded_file(chip, _i % 2);
    feed_open_fifo(chip, 200);
    host_send(chip, WORDS(CMD(LOADIMAGE), COPY_AT, OPT_MEDIAFIFO));
    host_send(chip, WORDS(CMD(LOADIMAGE), UINT32_MAX, OPT_MEDIAFIFO));
    while (f.size % 4)
        f.bytes[f.size++] = 0xFF;
    for (int copy = 0; copy < 2; copy++)
        feed_fifo(chip, 200, f.bytes, f.size, _i < 2 ? 1 : 64);
    assert_copy(chip, COPY_AT);
    assert_copy(chip, COPY_AT + IMAGE_SIZE);
    ck_assert_uint_eq(host_get(chip, REG_MEDIAFIFO_READ), 2 * f.size % 200);
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);
    eveline_close(chip);
}
END_TEST

START_TEST(only_the_last_byte_can_be_spared)
{
    eveline *chip = host_wake("FT812");
    file f = loaded_file(chip, _i);
    feed_open_fifo(chip, FILE_CAPACITY);
    host_send(chip, WORDS(CMD(LOADIMAGE), COPY_AT, OPT_MEDIAFIFO));
    feed_fifo(chip, FILE_CAPACITY, f.bytes, f.size - 2, 1);
    eveline_advance(chip, 100 * MS);
    ck_assert_uint_ne(host_get(chip, REG_CMD_READ), host_get(chip, REG_CMD_WRITE));
    feed_fifo(chip, FILE_CAPACITY, f.bytes + f.size - 2, 1, 1);
    assert_copy(chip, COPY_AT);
    eveline_close(chip);
}
END_TEST

START_TEST(the_command_zeroes_both_offsets)
{
    eveline *chip = host_wake("BT880");
    host_set(chip, REG_MEDIAFIFO_READ, 8);
    host_set(chip, REG_MEDIAFIFO_WRITE, 12);
    feed_open_fifo(chip, 1024);
    ck_assert_uint_eq(host_get(chip, REG_MEDIAFIFO_READ), 0);
    ck_assert_uint_eq(host_get(chip, REG_MEDIAFIFO_WRITE), 0);
    eveline_close(chip);
}
END_TEST

static const struct {
    uint32_t start, size, write;
    const char *code, *phrase;
} mistakes[] = {
    {0, 0, 0, "bad-argument", "none is set up"},
    {0x8000, 0x1000, 0x8100, "bad-argument", "REG_MEDIAFIFO_WRITE is 0x8100"},
    {0x8002, 0x1000, 0, "misaligned", "0x008002"},
    {0xF0000, 0x20000, 0, "ram-overflow", "131072 bytes"},
};

START_TEST(mistakes_are_explained)
{
    eveline *chip = host_wake("FT812");
    host_send(chip, WORDS(CMD(MEDIAFIFO), mistakes[_i].start, mistakes[_i].size));
    ck_assert(host_finish(chip));
    host_set(chip, REG_MEDIAFIFO_WRITE, mistakes[_i].write);
    host_send(chip, WORDS(CMD(LOADIMAGE), 0, OPT_MEDIAFIFO));
    ck_assert(!host_finish(chip));
    assert_raised(chip, mistakes[_i].code, mistakes[_i].phrase);
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, padded_files_stream_through_a_small_ring, 0, 4);
    tcase_add_loop_test(tests, only_the_last_byte_can_be_spared, 0, 2);
    tcase_add_test(tests, the_command_zeroes_both_offsets);
    tcase_add_loop_test(tests, mistakes_are_explained, 0, COUNT_OF(mistakes));
}
