/* A scene drawn by Cairo's image back end, with its default anti-aliasing. */
#ifndef TOOLS_BENCH_ON_CAIRO_H
#define TOOLS_BENCH_ON_CAIRO_H

#include "tools/bench/scenes.h"

#include <cairo.h>

typedef struct {
    const scene *scene;
    cairo_t *cairo;
    cairo_surface_t *sprite, *texture;
    unsigned frames;
} yardstick;

/* Keeps the scene. */
void yardstick_open(yardstick *y, const scene *s);
void yardstick_close(yardstick *y);

/* `user` is the yardstick. */
void yardstick_frame(void *user);

#endif
