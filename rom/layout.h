/* How a ROM is laid out, for the code that makes, unpacks and checks one. */
#ifndef ROM_LAYOUT_H
#define ROM_LAYOUT_H

#include "core/part.h"

enum {
    ROM_FIRST_FONT = 16,
    ROM_FIRST_PROPORTIONAL_FONT = 20,
    ROM_FIRST_SMOOTH_FONT = 26, /* L4 from here on, L1 before */
    ROM_ROOT_SIZE = 4,          /* the last word, which points to the first metric block */
};

/* A metric block: the advance of each of 128 codes in a byte, then five words. */
enum {
    ROM_FONT_CODES = 128,
    ROM_FONT_FORMAT = 128,
    ROM_FONT_STRIDE = 132,
    ROM_FONT_WIDTH = 136,
    ROM_FONT_HEIGHT = 140,
    ROM_FONT_GLYPHS = 144,
    ROM_FONT_BLOCK_SIZE = 148,
};

/* The bytes that a ROM really holds, which end at rom_end. The documented range starts lower on
 * FT80x and FT81x only because the largest font's pointer allows for 32 glyphs that are not stored.
 */
static inline uint32_t rom_stored_size(const family *of)
{
    return of->id == FAMILY_FT81X ? 1 << 20 : 256 << 10;
}

#endif
