#include "coproc/widgets/pen.h"

#include "core/bits.h"

const pen_relief pen_raised = {.light = -8, .dark = 16};
const pen_relief pen_sunken = {.light = 8, .dark = -12};

void pen_word(canvas *c, dl_opcode opcode, uint32_t arguments)
{
    c->emit(c->owner, dl_word(opcode, arguments));
}

void pen_blend(canvas *c, dl_blend source, dl_blend destination)
{
    pen_word(c, DL_BLEND_FUNC, source << 3 | destination);
}

void pen_blend_normally(canvas *c)
{
    pen_word(c, DL_COLOR_MASK, CHANNELS_ALL);
    pen_blend(c, BLEND_SRC_ALPHA, BLEND_ONE_MINUS_SRC_ALPHA);
}

void pen_line_width(canvas *c, int32_t sixteenths)
{
    pen_word(c, DL_LINE_WIDTH, bits_unsigned(sixteenths, 0, 12));
}

void pen_point_size(canvas *c, int32_t sixteenths)
{
    pen_word(c, DL_POINT_SIZE, bits_unsigned(sixteenths, 0, 13));
}

void pen_open(canvas *c)
{
    pen_word(c, DL_SAVE_CONTEXT, 0);
    if (!pen_is_ft80x(c))
        pen_word(c, DL_VERTEX_FORMAT, pen_precision(c));
}

void pen_close(canvas *c)
{
    pen_word(c, DL_RESTORE_CONTEXT, 0);
}

void pen_reopen(canvas *c)
{
    pen_close(c);
    pen_open(c);
}

void pen_vertex(canvas *c, pen_point at)
{
    c->emit(c->owner, dl_vertex2f(at.x, at.y));
}

void pen_vertices(canvas *c, const pen_point *points, int count, int32_t shift_sixteenths)
{
    int32_t shift = pen_from_sixteenths(c, shift_sixteenths);
    for (int i = 0; i < count; i++)
        pen_vertex(c, (pen_point){points[i].x + shift, points[i].y + shift});
}

void pen_shape(canvas *c, const pen_point *points, int count, uint32_t color,
               const pen_relief *relief, int32_t options)
{
    if (!(options & OPT_FLAT)) {
        pen_word(c, DL_COLOR_RGB, PEN_WHITE);
        pen_vertices(c, points, count, relief->light);
        pen_word(c, DL_COLOR_RGB, PEN_BLACK);
        pen_vertices(c, points, count, relief->dark);
    }
    pen_word(c, DL_COLOR_RGB, color);
    pen_vertices(c, points, count, 0);
}
