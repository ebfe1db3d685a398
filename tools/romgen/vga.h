/* Fonts 16 to 19: code page 437 as a VGA card draws it, eight pixels wide, a byte to a row. */
#ifndef TOOLS_ROMGEN_VGA_H
#define TOOLS_ROMGEN_VGA_H

#include "tools/romgen/source.h"

enum {
    VGA_CODES = 256,
    VGA_WIDTH = 8,
    VGA_SHORT = 8,
    VGA_TALL = 16,
};

/* Fills VGA_CODES glyphs of VGA_SHORT or VGA_TALL rows. */
void vga_draw(const workshop *shop, int height, uint8_t *glyphs);

#endif
