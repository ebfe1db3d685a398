#include "tests/coproc/media/feed.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

void feed_in_pieces(eveline *chip, const file *f, size_t piece)
{
    for (size_t at = 0; at < f->size && !host_faulted(chip); at += piece) {
        host_send(chip, f->bytes + at, MIN(piece, f->size - at));
        eveline_advance(chip, MS / 10);
    }
}

bool feed_image(eveline *chip, const file *f, uint32_t options)
{
    host_send(chip, WORDS(CMD(DLSTART), CMD(LOADIMAGE), IMAGE_AT, options));
    host_send(chip, f->bytes, f->size);
    return host_finish(chip);
}

void feed_open_fifo(eveline *chip, uint32_t size)
{
    host_send(chip, WORDS(CMD(MEDIAFIFO), FIFO_AT, size));
    ck_assert(host_finish(chip));
}

void feed_fifo(eveline *chip, uint32_t fifo_size, const uint8_t *bytes, size_t size, size_t piece)
{
    uint32_t write = host_get(chip, REG_MEDIAFIFO_WRITE);
    uint64_t deadline = eveline_time(chip) + 10000 * MS;
    while (size && eveline_time(chip) < deadline) {
        size_t room = (host_get(chip, REG_MEDIAFIFO_READ) + fifo_size - write - 1) % fifo_size;
        size_t count = MIN(MIN(size, piece), MIN(room, fifo_size - write));
        host_write(chip, FIFO_AT + write, bytes, count);
        write = (uint32_t)(write + count) % fifo_size;
        host_set(chip, REG_MEDIAFIFO_WRITE, write);
        eveline_advance(chip, MS / 10);
        bytes += count;
        size -= count;
    }
    ck_assert_uint_eq(size, 0);
}

uint32_t ram_crc(eveline *chip, uint32_t address, size_t size)
{
    uint8_t *bytes = malloc(size);
    eveline_peek(chip, address, bytes, size);
    uLong crc = crc32(0, bytes, (uInt)size);
    free(bytes);
    return (uint32_t)crc;
}

uint32_t ram_word16(eveline *chip, uint32_t address)
{
    uint8_t bytes[2];
    eveline_peek(chip, address, bytes, sizeof bytes);
    return load16(bytes);
}

void assert_list(eveline *chip, const uint32_t *words, size_t size)
{
    ck_assert_uint_eq(host_get(chip, REG_CMD_DL), size);
    for (uint32_t at = 0; at < size; at += 4)
        ck_assert_uint_eq(host_read32(chip, host_family(chip)->ram_dl + at), words[at / 4]);
}

void assert_props(eveline *chip, uint32_t pointer, uint32_t width, uint32_t height)
{
    host_send(chip, WORDS(CMD(GETPROPS), 0, 0, 0));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_result(chip, 3), pointer);
    ck_assert_uint_eq(host_result(chip, 2), width);
    ck_assert_uint_eq(host_result(chip, 1), height);
}

void assert_fault_and_recovery(eveline *chip, const char *code, const char *phrase)
{
    ck_assert(!host_finish(chip));
    ck_assert(host_faulted(chip));
    assert_raised(chip, code, phrase);
    host_recover(chip);
    file f = file_jpeg((jpeg_style){0});
    ck_assert(feed_image(chip, &f, 0));
    assert_props(chip, IMAGE_AT, ART_WIDTH, ART_HEIGHT);
}
