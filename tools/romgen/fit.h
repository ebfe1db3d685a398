/* How far to stretch and move each glyph of today's Roboto for it to take the place that the
 * chips' early Roboto gives it. The shapes themselves are not changed. */
#ifndef TOOLS_ROMGEN_FIT_H
#define TOOLS_ROMGEN_FIT_H

typedef enum {
    RENDERING_UNHINTED, /* as in FT80x */
    RENDERING_HINTED,   /* as in FT81x and BT88x: stems and heights snapped to pixels */
    RENDERINGS
} rendering;

enum {
    FIT_ONE = 1000
};

typedef struct {
    int wider, taller; /* in thousandths of the glyph's size */
    int right, up;     /* in thousandths of an em */
} glyph_fit;

/* By character code, up to the tilde. */
extern const glyph_fit glyph_fits[][RENDERINGS];

#endif
