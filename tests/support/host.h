/* A small SPI master for tests that drive a whole chip through the public interface. */
#ifndef TESTS_SUPPORT_HOST_H
#define TESTS_SUPPORT_HOST_H

#include "core/commands.h"
#include "core/dl.h"
#include "core/registers.h"
#include "tests/support/suite.h"

#include <eveline/inspect.h>
#include <string.h>

#define MS UINT64_C(1000000)

/* Awake and booted, with the pixel clock off. */
eveline *host_wake(const char *part);

/* The same, scanning out a black screen of that size about 60 times a second, with DISP high. */
eveline *host_boot(const char *part, int width, int height);

const family *host_family(const eveline *chip);
void host_command(eveline *chip, uint8_t command, uint8_t parameter);
void host_write(eveline *chip, uint32_t address, const void *data, size_t size);
void host_read(eveline *chip, uint32_t address, void *data, size_t size);
void host_write32(eveline *chip, uint32_t address, uint32_t value);
uint32_t host_read32(eveline *chip, uint32_t address);
void host_set(eveline *chip, reg_id id, uint32_t value);
uint32_t host_get(eveline *chip, reg_id id);

#define WORDS(...) (const uint32_t[]){__VA_ARGS__}, sizeof((const uint32_t[]){__VA_ARGS__})
#define CMD(name) (COMMAND_PREFIX | CMD_##name)
#define PAIR(low, high) (((uint32_t)(low)&0xFFFF) | (uint32_t)(high) << 16)

/* Writes a list to RAM_DL, swaps, and lets it be scanned out: host_show(chip, WORDS(...)). */
void host_show(eveline *chip, const uint32_t *words, size_t size);

/* Feeds the FIFO, padded to whole words, waiting for room. A fault drops the rest. */
void host_send(eveline *chip, const void *data, size_t size);

/* Waits up to ten seconds. True if the FIFO emptied; false if it faulted or still waits. */
bool host_finish(eveline *chip);
bool host_faulted(eveline *chip);

/* The documented recovery from a fault. */
void host_recover(eveline *chip);

/* The word that lies `back` words before REG_CMD_WRITE; 1 is the last. */
uint32_t host_result(eveline *chip, int back);

/* 0xRRGGBB of the last whole frame. */
uint32_t host_pixel(eveline *chip, int x, int y);

/* The message of the first diagnostic with this code, or of any with a NULL code; NULL for none. */
const char *host_raised(const eveline *chip, const char *code);

/* Fails unless that diagnostic was raised and its message holds `words`. */
#define assert_raised(chip, code, words)                                                           \
    ck_assert_msg(host_raised(chip, code) && strstr(host_raised(chip, code), words), "raised: %s", \
                  host_raised(chip, NULL) ? host_raised(chip, NULL) : "nothing")
#define assert_quiet(chip) ck_assert_pstr_eq(host_raised(chip, NULL), NULL)

/* A word of a display list: DL(CLEAR, 7). */
#define DL(name, arguments) dl_word(DL_##name, arguments)

/* BITMAP_SOURCE, BITMAP_LAYOUT and BITMAP_SIZE for a whole bitmap of 8 bits a pixel, and BEGIN. */
#define BYTE_BITMAP(source, format, width, height)                                                 \
    DL(BITMAP_SOURCE, source), DL(BITMAP_LAYOUT, (format) << 19 | (width) << 9 | (height)),        \
        DL(BITMAP_SIZE, (width) << 9 | (height)), DL(BEGIN, PRIM_BITMAPS)

#endif
