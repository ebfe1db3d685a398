/* The benchmark's scenes, described so that the chip and Cairo draw the same picture. */
#ifndef TOOLS_BENCH_SCENES_H
#define TOOLS_BENCH_SCENES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    SCENE_WIDTH = 800,
    SCENE_HEIGHT = 480,
    SCENE_BACKGROUND = 0x141C2C,
    ITEMS_MAX = 2048,
    TEXT_MAX = 60,
    SPRITE_SIDE = 32,   /* of ARGB4 texels */
    TEXTURE_SIDE = 128, /* of RGB565 texels */
    SHIFTS = 7,         /* successive frames lie 0 to 6 pixels to the right, so that each differs */
};

typedef enum {
    ITEM_DISC,     /* about x, y */
    ITEM_MOVE,     /* starts a line with round ends and joints at x, y */
    ITEM_LINE,     /* goes on to x, y */
    ITEM_PANEL,    /* from x, y to x2, y2, grown by the radius of its corners */
    ITEM_GRADIENT, /* fills the screen: the background at the top, and its colour at the bottom */
    ITEM_TEXT,     /* with x, y at its top left */
    ITEM_SPRITE,   /* likewise */
    ITEM_TEXTURE,  /* fills the screen, repeated and filtered; x, y is a pixel's step across it */
} item_kind;

typedef struct {
    item_kind kind;
    uint32_t color; /* 0xAARRGGBB */
    double x, y, radius, x2, y2;
    char text[TEXT_MAX + 1];
} item;

typedef struct {
    int width, height;
    size_t count;
    item items[ITEMS_MAX];
} scene;

typedef struct {
    const char *name;
    void (*make)(scene *s, int shapes);
    int shapes; /* in the usual scene; 0 if their number is fixed */
    bool zooms; /* it has no text or sprites, whose size is fixed */
} scene_kind;

/* NULL past the last. */
const scene_kind *scene_kind_at(size_t index);

/* The screen and all its shapes are `zoom` times their usual size. */
void scene_make(scene *s, const scene_kind *kind, int shapes, double zoom);

uint16_t sprite_texel(int x, int y);
uint16_t texture_texel(int x, int y);

#endif
