/* A display list, decoded once into shapes with resolved state and line ranges. */
#ifndef GPU_SCENE_H
#define GPU_SCENE_H

#include "core/dl.h"
#include "core/part.h"

/* One bitmap handle. The graphics engine keeps these from list to list and across a reset. */
typedef struct {
    uint32_t source;
    uint32_t layout, layout_high; /* the argument bits of the words that last set them */
    uint32_t size, size_high;
    uint32_t stale_layout, stale_size; /* nonzero: high bits were left for other low ones */
} bitmap_handle;

typedef struct {
    const family *family;
    const uint8_t *list; /* RAM_DL_SIZE bytes */
    uint32_t macro[2];
    int width, height; /* of the frame: 1 to 2048 */
    uint32_t rotate;   /* REG_ROTATE */
} scene_source;

/* gpu/shape.h has its contents. */
typedef struct scene scene;

/* An empty scene of one pixel, or NULL if out of memory. */
scene *scene_create(void);
void scene_destroy(scene *s);

/* Replaces the scene, and leaves `handles` as the list leaves them. Keeps no pointer. */
void scene_decode(scene *s, const scene_source *source, bitmap_handle handles[DL_HANDLES]);

/* Whether any pixel could depend on these bytes of memory, or on others in the same KiB. */
bool scene_reads(const scene *s, uint32_t address, uint32_t size);

/* The chip clocks that each line of the frame takes to draw. */
void scene_line_costs(const scene *s, uint32_t *costs);

#endif
