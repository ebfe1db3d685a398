/* How the media tests hand files to a chip, and what they then ask of it. */
#ifndef TESTS_COPROC_MEDIA_FEED_H
#define TESTS_COPROC_MEDIA_FEED_H

#include "core/bits.h"
#include "tests/coproc/media/files.h"
#include "tests/support/host.h"

enum {
    IMAGE_AT = 0x1000,
    FIFO_AT = 0x20000,
};

/* Sends a file through the command FIFO in pieces of whole words, each decoded before the next. */
void feed_in_pieces(eveline *chip, const file *f, size_t piece);

/* CMD_DLSTART, then CMD_LOADIMAGE to IMAGE_AT. Returns what host_finish() does. */
bool feed_image(eveline *chip, const file *f, uint32_t options);

/* Sets up a media FIFO at FIFO_AT. */
void feed_open_fifo(eveline *chip, uint32_t size);

/* Streams bytes into that FIFO, waiting for room, and releases them `piece` at a time. */
void feed_fifo(eveline *chip, uint32_t fifo_size, const uint8_t *bytes, size_t size, size_t piece);

uint32_t ram_crc(eveline *chip, uint32_t address, size_t size);
uint32_t ram_word16(eveline *chip, uint32_t address);

/* The display list so far is exactly this. */
void assert_list(eveline *chip, const uint32_t *words, size_t size);
void assert_props(eveline *chip, uint32_t pointer, uint32_t width, uint32_t height);

/* The coprocessor has faulted for this reason, and decodes an image again after the recovery. */
void assert_fault_and_recovery(eveline *chip, const char *code, const char *phrase);

#endif
