/* The words that the widgets have in common. Widgets compute in units of their vertices: a
 * sixteenth of a pixel on FT80x, and a quarter on later chips, whose screens are larger. */
#ifndef COPROC_WIDGETS_PEN_H
#define COPROC_WIDGETS_PEN_H

#include "coproc/widgets/widgets.h"

enum {
    PEN_BLACK = 0x000000,
    PEN_WHITE = 0xFFFFFF,
    SIXTEENTHS = 16, /* to the pixel, as line widths and point sizes count */
};

/* The arguments of COLOR_MASK. */
typedef enum {
    CHANNELS_ALPHA = 1,
    CHANNELS_COLOR = 14,
    CHANNELS_ALL = 15,
} pen_channels;

/* In units. */
typedef struct {
    int32_t x, y;
} pen_point;

/* The 3D look: a white and a black copy under a shape, shifted along both axes by so many
 * sixteenths of a pixel. */
typedef struct {
    int32_t light, dark;
} pen_relief;

extern const pen_relief pen_raised, pen_sunken;

static inline bool pen_is_ft80x(const canvas *c)
{
    return c->family->id == FAMILY_FT80X;
}

/* The bits of fraction in a unit. */
static inline int pen_precision(const canvas *c)
{
    return pen_is_ft80x(c) ? 4 : 2;
}

static inline int32_t pen_units(const canvas *c, int32_t pixels)
{
    return pixels * (1 << pen_precision(c));
}

static inline int32_t pen_pixels(const canvas *c, int32_t units)
{
    return units >> pen_precision(c);
}

static inline int32_t pen_from_sixteenths(const canvas *c, int32_t sixteenths)
{
    return pen_units(c, sixteenths) >> 4;
}

static inline pen_point pen_at(const canvas *c, int32_t x, int32_t y)
{
    return (pen_point){pen_units(c, x), pen_units(c, y)};
}

void pen_word(canvas *c, dl_opcode opcode, uint32_t arguments);
void pen_blend(canvas *c, dl_blend source, dl_blend destination);
void pen_blend_normally(canvas *c); /* by the source's alpha, into all channels */
void pen_line_width(canvas *c, int32_t sixteenths);
void pen_point_size(canvas *c, int32_t sixteenths);

/* Saves the context and selects the unit; restores the context; does one after the other. */
void pen_open(canvas *c);
void pen_close(canvas *c);
void pen_reopen(canvas *c);

void pen_vertex(canvas *c, pen_point at);
void pen_vertices(canvas *c, const pen_point *points, int count, int32_t shift_sixteenths);

/* The vertices in `color`, on top of their relief unless the options say flat. */
void pen_shape(canvas *c, const pen_point *points, int count, uint32_t color,
               const pen_relief *relief, int32_t options);

#endif
