/* A bitmap as one vertex draws it: its handle, cell and transform resolved into a texture and a
 * walk across it. */
#ifndef GPU_BITMAP_H
#define GPU_BITMAP_H

#include "gpu/scene.h"

/* What decides the texel at each place. */
typedef struct {
    uint32_t address;       /* of the cell */
    uint32_t table;         /* the address of the palette, or of a text format's glyphs */
    uint16_t stride, rows;  /* as in BITMAP_LAYOUT */
    uint16_t width, height; /* in texels; the width is 0 if the family lacks the format */
    uint8_t format;         /* a dl_format */
    uint8_t code_flip;      /* XORed with a character to find its glyph */
    bool repeat_x, repeat_y;
} texture;

/* A place in a texture, or a step across it, in 1/256 texel. */
typedef struct {
    int32_t u, v;
} texture_point;

typedef struct {
    texture texture;
    texture_point origin;       /* of the top left pixel of the shape's box */
    texture_point across, down; /* to the next pixel, and the next line */
    uint32_t source;            /* as in BITMAP_SOURCE */
    uint16_t width, height;     /* as in BITMAP_SIZE, in upright pixels */
    uint8_t handle, cell;
    bool bilinear;
    bool identity; /* the transform */
    /* BITMAP_LAYOUT, or BITMAP_SIZE, has changed, but not the high bits that went with it. */
    bool stale_layout, stale_size;
} bitmap;

/* Bytes of the flat view. One that runs past the end of the address space goes on at 0. */
typedef struct {
    uint32_t start, size;
} byte_range;

/* Fills in what the handle, cell and PALETTE_SOURCE decide, and zeroes the rest. */
void bitmap_init(bitmap *b, const family *of, const bitmap_handle *handle, uint32_t cell,
                 uint32_t palette);

/* The bits that a texel takes in memory. A character counts as a row of 8 texels. */
int texture_bits(const texture *t);

/* The palette or the glyphs; empty for other formats. */
byte_range texture_table(const texture *t);

/* From the first to the last byte that a box of this many pixels reads; empty if it reads none. */
byte_range bitmap_reach(const bitmap *b, int width, int height);

/* Whether both give the same samples, from their origins on. */
bool bitmap_samples_alike(const bitmap *a, const bitmap *b);

/* Whether every sample of a box of pixels that starts `at` is sure to have an alpha of 255. */
bool bitmap_is_opaque(const bitmap *b, texture_point at, int width, int height);

/* The place `x` pixels across and `y` lines down from another. */
static inline texture_point bitmap_step(const bitmap *b, texture_point from, int x, int y)
{
    return (texture_point){from.u + x * b->across.u + y * b->down.u,
                           from.v + x * b->across.v + y * b->down.v};
}

#endif
