/* The inner loops of the rasterizer. The scalar ones define the pixels. The vector ones are written
 * once, compiled for each instruction set, and must give the same bytes. */
#ifndef GPU_KERNELS_KERNELS_H
#define GPU_KERNELS_KERNELS_H

#include "gpu/bitmap.h"
#include "gpu/geometry/figure.h"
#include "gpu/paint.h"

enum {
    CANVAS_STRIDE = FIGURE_STRIDE,
    STAMP_SIDE = 128, /* in pixels, at most */
    STAMP_BYTES_MAX = 8 * STAMP_SIDE * STAMP_SIDE,
};

/* A pixel in a band of lines that lie CANVAS_STRIDE pixels apart. A kernel may read a vector past
 * the end of what it draws, and write it back. A NULL stencil passes; a NULL tag is not written. */
typedef struct {
    uint32_t *color;
    uint8_t *stencil, *tag;
} canvas;

/* A small bitmap, sampled and tinted once so that it can be drawn many times in the default state.
 */
typedef struct {
    void *pixels; /* in the kernels' own form */
    int height;
    int top, bottom, columns; /* the lines, and the vectors of each, that change any pixel */
} stamp;

typedef struct {
    const char *name;
    /* Sets the bits of `mask` to those of `color`. */
    void (*clear)(uint32_t *to, int width, int lines, uint32_t color, uint32_t mask);
    void (*cover)(const figure *f, figure_piece piece, const box *window, figure_spans *spans);
    /* `to` is column 0 of the first line. */
    void (*paint_spans)(const paint *p, const figure_spans *spans, int lines, const canvas *to);
    /* Does both of those for a paint that is_default(). `spans` is scratch space. */
    void (*blend_figure)(const paint *p, const figure *f, const box *window, figure_spans *spans,
                         const canvas *to);
    /* `at` is the sample of the first pixel. At most FIGURE_LINES lines. */
    void (*draw_bitmap)(const paint *p, const bitmap *b, const uint8_t *memory, texture_point at,
                        int width, int lines, const canvas *to);
    /* Returns how many bytes it used of STAMP_BYTES_MAX at `to->pixels`, which start a cache line.
     * The scalar set has no stamps. */
    size_t (*make_stamp)(const bitmap *b, uint32_t color, const uint8_t *memory, int width,
                         int height, stamp *to);
    /* Draws the stamp's lines `first` to `end - 1`. */
    void (*paint_stamp)(const stamp *s, int first, int end, uint32_t *to);
} kernels;

extern const kernels kernels_scalar;

/* The colours of TEXTVGA, as 0x00RRGGBB. */
extern const uint32_t vga_colors[16];

static inline bool blends_by_default(const paint *p)
{
    return p->source_factor == BLEND_SRC_ALPHA && p->target_factor == BLEND_ONE_MINUS_SRC_ALPHA;
}

/* Whether every pixel that is covered is blended, and nothing but its colour is written. */
static inline bool only_blends(const paint *p, const canvas *to)
{
    return p->alpha_test == TEST_ALWAYS && !to->stencil && !to->tag;
}

static inline bool is_default(const paint *p, const canvas *to)
{
    return blends_by_default(p) && p->color_mask == UINT32_MAX && only_blends(p, to);
}

/* The sets that this processor can run, from the scalar to the widest; NULL past the last. */
const kernels *kernels_at(size_t index);

#endif
