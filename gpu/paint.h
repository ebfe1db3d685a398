/* The part of the graphics context that turns a shape's pixels into colour, stencil and tag. */
#ifndef GPU_PAINT_H
#define GPU_PAINT_H

#include "core/dl.h"

#include <stdbool.h>

typedef struct {
    uint32_t color;                       /* 0xAARRGGBB */
    uint32_t color_mask;                  /* the bits of a pixel that are written */
    uint8_t source_factor, target_factor; /* dl_blend */
    uint8_t alpha_test, alpha_ref;        /* dl_test */
    uint8_t stencil_test, stencil_ref, stencil_test_mask;
    uint8_t stencil_fail, stencil_pass; /* dl_stencil_op */
    uint8_t stencil_mask;               /* the bits that are written */
    uint8_t tag;
    bool tag_mask;
} paint;

#endif
