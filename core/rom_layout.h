/* How a ROM is laid out, for the code that makes, checks and reads one. */
#ifndef CORE_ROM_LAYOUT_H
#define CORE_ROM_LAYOUT_H

#include "core/part.h"

enum {
    ROM_FIRST_FONT = 16,
    ROM_FIRST_PROPORTIONAL_FONT = 20,
    ROM_FIRST_SMOOTH_FONT = 26, /* L4 from here on, L1 before */
    ROM_ROOT_SIZE = 4,          /* the last word, which points to the first metric block */
};

/* A metric block, in ROM or in RAM_G: the advance of each of 128 codes in a byte, then five words.
 */
enum {
    ROM_FONT_CODES = 128,
    ROM_FONT_FORMAT = 128,
    ROM_FONT_STRIDE = 132,
    ROM_FONT_WIDTH = 136,
    ROM_FONT_HEIGHT = 140,
    ROM_FONT_GLYPHS = 144,
    ROM_FONT_BLOCK_SIZE = 148,
};

/* Two ramps of L8 texels: the gloss of a button, and straight after it the blend of a gradient. */
enum {
    ROM_GLOSS_SIZE = 25,
    ROM_BLEND_SIZE = 512,
    ROM_BLEND_START = 128, /* the texel at which it starts to rise */
    ROM_BLEND_END = 384,
};

/* Where widgets read them. On BT88x that is a repeat of the stored bytes; see rom/load.c. */
static inline uint32_t rom_ramps(const family *of)
{
    return of->id == FAMILY_FT80X ? 0x0C025A : 0x20004C;
}

static inline uint32_t rom_root(const family *of)
{
    return of->rom_end - ROM_ROOT_SIZE;
}

/* The bytes that a ROM really holds, which end at rom_end. The documented range starts lower on
 * FT80x and FT81x only because the largest font's pointer allows for 32 glyphs that are not stored.
 */
static inline uint32_t rom_stored_size(const family *of)
{
    return of->id == FAMILY_FT81X ? 1 << 20 : 256 << 10;
}

#endif
