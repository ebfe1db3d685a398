/* The frame being scanned out and the last whole one, each drawn no further than it has to be.
 *
 * A frame that nothing tore is wholly described by its scene and by memory, so it is not drawn
 * until someone asks for it or that memory is about to change. */
#ifndef GPU_REEL_H
#define GPU_REEL_H

#include "gpu/raster.h"

typedef struct {
    const uint32_t *pixels;
    int width, height;
    uint32_t rotate;
} picture;

typedef struct {
    uint32_t *pixels;
    size_t capacity;
    int drawn; /* lines */
} reel_frame;

typedef struct {
    const uint8_t *memory;
    raster *raster;
    scene *scenes[2];
    scene *on_show;
    const scene *of_last; /* NULL before the first whole frame */
    reel_frame current, last;
    uint64_t version;      /* grows whenever the list on show would draw differently */
    uint64_t last_version; /* that the last whole frame shows */
} reel;

bool reel_init(reel *r, const uint8_t *memory);
void reel_free(reel *r);

/* Comes before a change to the scene or to what it reads, once `lines` have been scanned out. */
void reel_will_change(reel *r, int lines);

/* Draws the rest of the last whole frame if it reads these bytes. */
void reel_keep_last(reel *r, uint32_t address, uint32_t size);

/* The scene to decode into, which becomes the one on show. */
scene *reel_next_scene(reel *r);

/* Forgets the lines of the current frame, as when its size changes. */
void reel_rewind(reel *r);

void reel_end_frame(reel *r);

/* Its pixels are NULL before the first frame, or if memory ran out. */
picture reel_last(reel *r);

#endif
