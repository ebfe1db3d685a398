/* Font metrics, and strings laid out and drawn with them. Positions are whole pixels. */
#ifndef COPROC_WIDGETS_FONT_H
#define COPROC_WIDGETS_FONT_H

#include "coproc/widgets/widgets.h"

typedef struct {
    int number; /* as the command gave it; its low five bits are the bitmap handle */
    uint32_t metrics;
    int32_t width, height;
} font_face;

/* A string and its top left corner. */
typedef struct {
    const char *text;
    size_t length;
    int32_t x, y, width;
} placed_text;

/* Gives handles 16 to 31 the metrics of the ROM fonts, and the others none. */
void font_reset(canvas *c);

/* Tells the canvas's owner if the font has no metrics. */
font_face font_open(canvas *c, int number);

/* BITMAP_HANDLE. */
void font_select(canvas *c, const font_face *font);

/* The length of a string, but at most twice what fills RAM_DL, which bounds time and positions. */
size_t font_length(const char *text);

/* Where the string goes when the options align it to (x, y). */
placed_text font_place(const canvas *c, const font_face *font, const char *text, size_t length,
                       int32_t x, int32_t y, int32_t options);

/* A vertex for each character, `shift` pixels right of and below its place. */
void font_draw(canvas *c, const font_face *font, const placed_text *text, int32_t shift);

#endif
