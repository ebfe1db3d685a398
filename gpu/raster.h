/* Draws lines of a decoded scene. */
#ifndef GPU_RASTER_H
#define GPU_RASTER_H

#include "gpu/scene.h"

typedef struct raster raster;

/* Where lines go. Each plane holds rows of the scene's width, and starts with the first line
 * asked for. `stencil` and `tag` may be NULL. */
typedef struct {
    uint32_t *color; /* 0xAARRGGBB */
    uint8_t *stencil, *tag;
} raster_planes;

/* Uses the widest vector kernels that this processor has. */
raster *raster_create(void);
void raster_destroy(raster *r);

/* Draws lines `first` to `end - 1` of the frame, with REG_ROTATE applied. A line's pixels do not
 * depend on which lines were drawn before. `memory` is the flat view of core/part.h. */
void raster_draw(raster *r, const scene *s, const uint8_t *memory, int first, int end,
                 raster_planes to);

#endif
