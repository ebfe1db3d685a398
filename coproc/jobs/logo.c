/* CMD_LOGO: the chip's timing, with an animation of our own that writes EVE and underlines it. */
#include "coproc/jobs/state.h"
#include "coproc/widgets/pen.h"

enum {
    LOGO_MS = 2500,
    STROKE_MS = 160,
    REDRAW_US = 4000, /* how often to see whether the last picture has been taken */
    GRID = 24,        /* cells across the screen's shorter side */
    PAPER = 0x0B1C2C,
    INK = 0xF0F4F8,
    ACCENT = 0x2EC4B6,
};

/* In cells from the centre. */
static const struct {
    point from, to;
    uint32_t color;
} strokes[] = {
    {{-9, -4}, {-9, 2}, INK}, {{-9, -4}, {-5, -4}, INK}, {{-9, -1}, {-6, -1}, INK},
    {{-9, 2}, {-5, 2}, INK},  {{-3, -4}, {0, 2}, INK},   {{0, 2}, {3, -4}, INK},
    {{5, -4}, {5, 2}, INK},   {{5, -4}, {9, -4}, INK},   {{5, -1}, {8, -1}, INK},
    {{5, 2}, {9, 2}, INK},    {{-9, 5}, {9, 5}, ACCENT},
};

static void draw_logo(coproc *cp, int32_t ms)
{
    canvas *c = &cp->canvas;
    point size = core_upright_size(cp->core);
    pen_point centre = pen_at(c, size.x / 2, size.y / 2);
    int32_t side = MIN(size.x, size.y), cell = pen_units(c, side) / GRID;
    cp->core->reg[REG_CMD_DL] = 0;
    pen_word(c, DL_CLEAR_COLOR_RGB, PAPER);
    pen_word(c, DL_CLEAR, 7);
    pen_open(c);
    pen_line_width(c, MAX(side * SIXTEENTHS / GRID / 2, SIXTEENTHS));
    pen_word(c, DL_BEGIN, PRIM_LINES);
    for (size_t i = 0; i < COUNT_OF(strokes) && ms > 0; i++, ms -= STROKE_MS) {
        point from = strokes[i].from, to = strokes[i].to;
        int32_t grown = MIN(ms, STROKE_MS) * cell;
        pen_point start = {centre.x + from.x * cell, centre.y + from.y * cell};
        pen_word(c, DL_COLOR_RGB, strokes[i].color);
        pen_vertex(c, start);
        pen_vertex(c, (pen_point){start.x + (to.x - from.x) * grown / STROKE_MS,
                                  start.y + (to.y - from.y) * grown / STROKE_MS});
    }
    pen_close(c);
    job_show(cp);
}

step run_logo(coproc *cp)
{
    jobs *j = cp->jobs;
    uint64_t now = clock_cycle(&cp->core->clock);
    if (!cp->progress) {
        cp->progress = 1;
        j->logo_start = now;
        j->logo_clocks = coproc_clocks_in(cp, LOGO_MS * UINT64_C(1000));
    }
    uint64_t elapsed = now - j->logo_start;
    if (elapsed >= j->logo_clocks) {
        cp->core->reg[REG_CMD_DL] = 0;
        coproc_rewind(cp);
        return STEP_DONE;
    }
    if (!cp->core->reg[REG_DLSWAP])
        draw_logo(cp, (int32_t)(elapsed * LOGO_MS / j->logo_clocks));
    uint64_t pause = j->logo_clocks * REDRAW_US / (LOGO_MS * UINT64_C(1000)) + 1;
    coproc_delay(cp, MIN(pause, j->logo_clocks - elapsed));
    return STEP_AGAIN;
}
