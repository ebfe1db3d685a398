/* REG_ROTATE: between the frame's pixels, in the order scanned out, and the upright coordinates
 * that display lists and calibrated touches use. `width` and `height` are the frame's. */
#ifndef CORE_ROTATION_H
#define CORE_ROTATION_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int x, y;
} point;

static inline bool rotation_is_portrait(uint32_t rotate)
{
    return rotate & 2;
}

/* Whether the upright axis that lies along the frame's rows, or its columns, runs backwards. */
static inline bool rotation_flips_x(uint32_t rotate)
{
    return 0x5A >> (rotate & 7) & 1; /* 1, 3, 4, 6 */
}

static inline bool rotation_flips_y(uint32_t rotate)
{
    return 0x66 >> (rotate & 7) & 1; /* 1, 2, 5, 6 */
}

static inline point rotation_flip(uint32_t rotate, int width, int height, point p)
{
    return (point){rotation_flips_x(rotate) ? width - 1 - p.x : p.x,
                   rotation_flips_y(rotate) ? height - 1 - p.y : p.y};
}

static inline point rotation_swap(uint32_t rotate, point p)
{
    return rotation_is_portrait(rotate) ? (point){p.y, p.x} : p;
}

static inline point rotation_to_upright(uint32_t rotate, int width, int height, point in_frame)
{
    return rotation_swap(rotate, rotation_flip(rotate, width, height, in_frame));
}

static inline point rotation_to_frame(uint32_t rotate, int width, int height, point upright)
{
    return rotation_flip(rotate, width, height, rotation_swap(rotate, upright));
}

#endif
