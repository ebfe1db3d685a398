/* The words that describe a bitmap to the current handle. */
#ifndef COPROC_WIDGETS_BITMAP_H
#define COPROC_WIDGETS_BITMAP_H

#include "coproc/widgets/widgets.h"

typedef struct {
    uint32_t source, format, stride, lines;
    uint32_t wrap_x, wrap_y, width, height; /* as drawn, always with the nearest filter */
} bitmap_setup;

/* Source, layout, then size. */
void bitmap_describe(canvas *c, const bitmap_setup *bitmap);

/* The ramps in ROM: the gloss of a button, drawn at this size, and the blend of a gradient. */
void bitmap_describe_gloss(canvas *c, uint32_t width, uint32_t height);
void bitmap_describe_blend(canvas *c);

#endif
