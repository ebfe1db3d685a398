/* Compares a picture with its golden. */
#ifndef TOOLS_SCRIPT_PERSON_COMPARE_H
#define TOOLS_SCRIPT_PERSON_COMPARE_H

#include "emu/board/picture.h"

#include <stddef.h>

typedef struct {
    int x, y, width, height;
} area;

/* A pixel is left out where its alpha is below 255 in either picture. */
typedef struct {
    size_t compared;
    size_t differing; /* by more than the tolerance, or for lack of a counterpart */
    area bounds;      /* of those */
    int worst;        /* the largest difference in any channel */
    int worst_x, worst_y;
} comparison;

comparison compare_pictures(const picture_file *expected, const picture_file *actual,
                            int tolerance);

/* The actual picture in faint grey, with differing pixels in red inside a yellow outline, and those
 * left out in blue. It has no pixels if memory runs out. */
picture_file compare_draw(const picture_file *expected, const picture_file *actual, int tolerance);

/* For light text on black: the summed differences as a percentage of the expected picture's
 * brightness, rounded up. The sizes must be equal. */
unsigned compare_ink(const picture_file *expected, const picture_file *actual);

#endif
