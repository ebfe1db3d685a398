#include "touch/panel.h"

#include "core/bits.h"

#include <stdlib.h>

enum {
    FIXED_BITS = 16,
    FIXED_ONE = 1 << FIXED_BITS,
    MAX_GAIN = 256 * FIXED_ONE, /* pixels to a raw step; the bound keeps products in 64 bits */
    MODULE_MAX = 4095,          /* capacitive modules report 12 bits */
};

/* The fixed panel's raw values at the frame's edges. As on most real ones, they stop short of the
 * converter's range and y runs upwards. */
enum {
    RAW_LEFT = 40,
    RAW_RIGHT = 990,
    RAW_TOP = 950,
    RAW_BOTTOM = 70
};

typedef struct {
    int64_t a, b, c, d, e, f;
} matrix;

static matrix matrix_of(const core *c)
{
    const uint32_t *term = &c->reg[REG_TOUCH_TRANSFORM_A];
    return (matrix){(int32_t)term[0], (int32_t)term[1], (int32_t)term[2],
                    (int32_t)term[3], (int32_t)term[4], (int32_t)term[5]};
}

static int64_t divide_nearest(int64_t dividend, int64_t divisor)
{
    int64_t size = (llabs(dividend) + llabs(divisor) / 2) / llabs(divisor);
    return (dividend < 0) == (divisor < 0) ? size : -size;
}

static point raw_point(const core *c, int64_t x, int64_t y)
{
    int64_t max = c->part->capacitive ? MODULE_MAX : PANEL_ADC_MAX;
    return (point){(int)CLAMP(x, 0, max), (int)CLAMP(y, 0, max)};
}

/* -32768 is kept for "no touch". */
static point screen_point(int64_t x, int64_t y)
{
    return (point){(int)CLAMP(x, -INT16_MAX, INT16_MAX), (int)CLAMP(y, -INT16_MAX, INT16_MAX)};
}

static point fixed_raw(const core *c, point at)
{
    point size = core_frame_size(c);
    int64_t across = divide_nearest((int64_t)at.x * (RAW_RIGHT - RAW_LEFT), MAX(size.x, 1));
    int64_t down = divide_nearest((int64_t)at.y * (RAW_BOTTOM - RAW_TOP), MAX(size.y, 1));
    return raw_point(c, RAW_LEFT + across, RAW_TOP + down);
}

/* Aims just short of the pixel's centre, so that a matrix of whole numbers inverts exactly. */
static point inverse_raw(const core *c, point screen)
{
    matrix m = matrix_of(c);
    int64_t x = (int64_t)screen.x * FIXED_ONE + FIXED_ONE / 2 - 1 - m.c;
    int64_t y = (int64_t)screen.y * FIXED_ONE + FIXED_ONE / 2 - 1 - m.f;
    int64_t determinant = m.a * m.e - m.b * m.d;
    return raw_point(c, divide_nearest(x * m.e - y * m.b, determinant),
                     divide_nearest(y * m.a - x * m.d, determinant));
}

bool panel_matrix_is_usable(const core *c)
{
    matrix m = matrix_of(c);
    return (llabs(m.a) | llabs(m.b) | llabs(m.d) | llabs(m.e)) < MAX_GAIN && m.a * m.e != m.b * m.d;
}

/* A matrix that no raw values can satisfy would make CMD_CALIBRATE fail for ever. */
static bool matrix_reaches_screen(const core *c)
{
    if (!panel_matrix_is_usable(c))
        return false;
    point size = core_upright_size(c);
    point centre = inverse_raw(c, (point){size.x / 2, size.y / 2});
    point limit = raw_point(c, INT64_MAX, INT64_MAX);
    return centre.x > 0 && centre.y > 0 && centre.x < limit.x && centre.y < limit.y;
}

panel_reading panel_read_adaptive(const core *c, point at)
{
    point size = core_frame_size(c);
    point upright =
        rotation_to_upright(c->reg[REG_ROTATE], size.x, size.y, screen_point(at.x, at.y));
    point screen = screen_point(upright.x, upright.y);
    return (panel_reading){matrix_reaches_screen(c) ? inverse_raw(c, screen) : fixed_raw(c, at),
                           screen};
}

panel_reading panel_read_fixed(const core *c, point at)
{
    matrix m = matrix_of(c);
    point raw = fixed_raw(c, at);
    return (panel_reading){raw, screen_point((m.a * raw.x + m.b * raw.y + m.c) >> FIXED_BITS,
                                             (m.d * raw.x + m.e * raw.y + m.f) >> FIXED_BITS)};
}
