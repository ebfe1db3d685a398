/* The inner loops of the rasterizer. The scalar ones define the pixels. The vector ones are written
 * once, compiled for each instruction set, and must give the same bytes. */
#ifndef GPU_KERNELS_KERNELS_H
#define GPU_KERNELS_KERNELS_H

#include "gpu/bitmap.h"
#include "gpu/geometry/figure.h"
#include "gpu/paint.h"

enum {
    LANES_MAX = 16, /* pixels in the widest vector */
    CANVAS_STRIDE = FIGURE_STRIDE,
    BLOCK_WIDTH = 128, /* so that a block stays in the first-level cache */
    BLOCK_STRIDE = BLOCK_WIDTH + LANES_MAX,
};

/* A pixel in a band of lines that lie CANVAS_STRIDE pixels apart. A kernel may read a vector past
 * the end of what it draws, and write it back. A NULL stencil passes; a NULL tag is not written. */
typedef struct {
    uint32_t *color;
    uint8_t *stencil, *tag;
} canvas;

/* A bitmap's samples for a box of pixels, as 0xAARRGGBB. */
typedef struct {
    uint32_t texels[FIGURE_LINES][BLOCK_STRIDE];
    int width, lines;
} block;

typedef struct {
    const char *name;
    /* Sets the bits of `mask` to those of `color`. */
    void (*clear)(uint32_t *to, int width, int lines, uint32_t color, uint32_t mask);
    void (*cover)(const figure *f, int left, int top, int right, int bottom, figure_spans *spans);
    /* `to` is column 0 of the first line. */
    void (*paint_spans)(const paint *p, const figure_spans *spans, int lines, const canvas *to);
    /* Fills the block with the samples from `at` onwards. */
    void (*sample)(const bitmap *b, const uint8_t *memory, texture_point at, block *to);
    void (*paint_block)(const paint *p, const block *from, const canvas *to);
} kernels;

extern const kernels kernels_scalar;

/* The sets that this processor can run, from the scalar to the widest; NULL past the last. */
const kernels *kernels_at(size_t index);

#endif
