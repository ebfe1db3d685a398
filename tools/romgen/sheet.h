/* The glyph cells of one proportional font, packed as the graphics engine reads them. */
#ifndef TOOLS_ROMGEN_SHEET_H
#define TOOLS_ROMGEN_SHEET_H

#include "tools/romgen/metrics.h"
#include "tools/romgen/source.h"

typedef struct {
    const font_metrics *metrics;
    int bits;       /* to a pixel: 1 or 4 */
    uint8_t *cells; /* zeroed; the first is FIRST_CODE's */
} sheet;

int sheet_stride(const sheet *s);

/* Puts a rendered glyph in its cell, with its origin at the left edge of row `baseline`.
 * Ink beyond the glyph's advance is cut off, as it is in the chips' fonts. */
void sheet_put(const sheet *s, int code, FT_GlyphSlot glyph, int baseline);

#endif
