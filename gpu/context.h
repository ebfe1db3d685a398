/* The graphics context: what SAVE_CONTEXT saves, and the words that set it. */
#ifndef GPU_CONTEXT_H
#define GPU_CONTEXT_H

#include "core/part.h"
#include "gpu/paint.h"

typedef struct {
    int32_t a, b, c, d, e, f; /* in 1/256 */
} transform;

typedef struct {
    paint paint;
    uint32_t clear_color;
    uint8_t clear_stencil, clear_tag;
    uint8_t handle, cell;
    int32_t point_size, line_width;
    int scissor_x, scissor_y, scissor_width, scissor_height;
    transform transform;
    uint32_t palette;
    int vertex_fraction; /* bits */
    int32_t translate_x, translate_y;
} context;

void context_reset(context *c);

/* Ignores a word that sets no part of the context. */
void context_apply(context *c, const family *of, uint32_t word);

#endif
