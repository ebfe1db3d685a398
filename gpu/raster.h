/* Draws lines of a decoded scene. */
#ifndef GPU_RASTER_H
#define GPU_RASTER_H

#include "core/rotation.h"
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

/* Changes to "scalar", "sse2", "avx2", "avx512" or "neon", which all draw the same pixels. False,
 * with nothing changed, if this build or processor lacks them. */
bool raster_use_kernels(raster *r, const char *name);
const char *raster_kernels(const raster *r);

/* Draws lines `first` to `end - 1` of the frame, with REG_ROTATE applied. A line's pixels do not
 * depend on which lines were drawn before. `memory` is the flat view of core/part.h. */
void raster_draw(raster *r, const scene *s, const uint8_t *memory, int first, int end,
                 raster_planes to);

typedef struct {
    int shape;      /* an index into the scene's shapes */
    uint32_t color; /* of the pixel once that shape is drawn */
} raster_stroke;

/* The shapes that cover a pixel of the frame and pass its tests, even with an alpha of 0, in the
 * order drawn. Fills in at most `capacity` strokes, and returns how many there are. */
size_t raster_strokes(raster *r, const scene *s, const uint8_t *memory, point in_frame,
                      raster_stroke *strokes, size_t capacity);

#endif
