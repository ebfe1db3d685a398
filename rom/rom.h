/* The ROM of each family: font metrics, glyphs and the widgets' ramps, at the chip's addresses.
 * The glyphs come from open fonts (docs/fonts.md). Whatever else a chip keeps in this range reads
 * as zero, and so does the FT80x's chip ID, which is the part's to write. */
#ifndef ROM_ROM_H
#define ROM_ROM_H

#include "core/part.h"

/* Unpacks the ROM into `memory`, the zeroed flat view of core/part.h. False if out of memory. */
bool rom_load(const family *of, uint8_t *memory);

/* Puts in its place an image read out of a real chip, from rom_start up to rom_end. The chip ID
 * stays. Returns NULL, or a static sentence that says what is wrong, and then changes nothing. */
const char *rom_replace(const family *of, uint8_t *memory, const uint8_t *image, size_t size);

#endif
