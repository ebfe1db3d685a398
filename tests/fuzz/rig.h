/* What the targets that drive a chip share. */
#ifndef TESTS_FUZZ_RIG_H
#define TESTS_FUZZ_RIG_H

#include "core/bits.h"
#include "core/core.h"
#include "tests/fuzz/target.h"
#include "tests/support/host.h"

enum {
    RIG_WIDTH = 72, /* small, for speed, and no whole number of vectors or bands */
    RIG_HEIGHT = 42,
};

/* Any number names a part. 0, 1 and 2 are of different families. */
const char *rig_part(uint32_t number);

/* Takes no time. */
uint32_t rig_peek(eveline *chip, reg_id id);

/* Looks at the screen through every call that does, and folds what it sees into a checksum. A
 * large screen is left alone, because it would make fuzzing slow. */
uint32_t rig_look(eveline *chip, uint32_t crc);

/* An audio listener that folds the samples into the uint32_t at `crc`. */
void rig_hear(void *crc, const int16_t *samples, size_t count);

/* Resets the chip by its pin or by host commands, and proves each engine before closing it. */
void rig_close_after_reset(eveline *chip, bool by_pin);

/* Fills the start of RAM_G with noise, for bitmaps, palettes and fonts. */
void rig_fill_ram(eveline *chip);

#endif
