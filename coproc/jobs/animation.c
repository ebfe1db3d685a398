/* The spinners and the screensaver, which move by rewriting the macro registers after each frame.
 * The ring's words and every period are the chip's; the other shapes and all motion are ours. */
#include "coproc/jobs/state.h"
#include "coproc/widgets/pen.h"
#include "coproc/widgets/sine.h"

typedef enum {
    STYLE_RING,
    STYLE_ROW,
    STYLE_HAND,
    STYLE_ORBIT,
    STYLE_COUNT
} spinner_style;

enum {
    DOT_RADIUS = 136,  /* in sixteenths, at scale 0 */
    ORBIT_IN_DOTS = 3, /* the ring's radius */
    MAX_SCALE = 5,     /* beyond it POINT_SIZE overflows */
    RING_DOTS = 8,
    ROW_DOTS = 5,
    DIM_ALPHA = 64,
    FRAMES_PER_DOT = 15,
    FADE_PER_FRAME = 12,
    HAND_FRAMES = 120,
    ORBIT_FRAMES = 60,
    VERTEX_REACH = 1023, /* pixels, for VERTEX2F in sixteenths */
};

/* Clockwise from the top. */
static uint32_t on_orbit(const spinner *s, uint32_t share, uint32_t whole)
{
    uint32_t angle = share % whole * FULL_TURN / whole;
    int32_t radius = ORBIT_IN_DOTS * s->dot;
    return dl_vertex2f(s->centre.x + times_sine(radius, angle),
                       s->centre.y - times_sine(radius, angle + QUARTER_TURN));
}

static uint32_t dot_count(const spinner *s)
{
    return s->style == STYLE_RING ? RING_DOTS : ROW_DOTS;
}

static uint32_t dot_vertex(const spinner *s, uint32_t index)
{
    if (s->style == STYLE_RING)
        return on_orbit(s, index, RING_DOTS);
    int32_t place = (int32_t)(index % ROW_DOTS) - ROW_DOTS / 2;
    return dl_vertex2f(s->centre.x + place * s->dot * 5 / 2, s->centre.y);
}

static void set_macros(coproc *cp, uint32_t first, uint32_t second)
{
    register_write(cp->core, REG_MACRO_0, first);
    register_write(cp->core, REG_MACRO_1, second);
}

void spinner_animate(coproc *cp)
{
    const spinner *s = &cp->jobs->spinner;
    uint32_t frame = cp->jobs->frames;
    if (s->style == STYLE_HAND)
        set_macros(cp, dl_vertex2f(s->centre.x, s->centre.y), on_orbit(s, frame, HAND_FRAMES));
    else if (s->style == STYLE_ORBIT)
        set_macros(cp, on_orbit(s, frame, ORBIT_FRAMES),
                   on_orbit(s, frame + ORBIT_FRAMES / 2, ORBIT_FRAMES));
    else
        set_macros(cp, dl_word(DL_COLOR_A, 255 - frame % FRAMES_PER_DOT * FADE_PER_FRAME),
                   dot_vertex(s, frame / FRAMES_PER_DOT));
}

static void draw_spinner(coproc *cp, const spinner *s)
{
    canvas *c = &cp->canvas;
    if (s->style == STYLE_HAND) {
        pen_line_width(c, s->dot / 3);
        pen_word(c, DL_BEGIN, PRIM_LINES);
    } else {
        pen_point_size(c, s->dot);
        pen_word(c, DL_BEGIN, PRIM_POINTS);
    }
    if (s->style == STYLE_RING || s->style == STYLE_ROW) {
        pen_word(c, DL_COLOR_A, DIM_ALPHA);
        for (uint32_t i = 0; i < dot_count(s); i++)
            coproc_emit(cp, dot_vertex(s, i));
    }
    pen_word(c, DL_MACRO, 0);
    pen_word(c, DL_MACRO, 1);
}

step run_spinner(coproc *cp)
{
    int32_t style = cp->arg[2], scale = cp->arg[3];
    if (style >= STYLE_COUNT || scale > MAX_SCALE)
        diag_report(cp->core, DIAG_BAD_ARGUMENT, CMD_SPINNER,
                    "use a style from 0 to 3, and a scale of 0, 1 (half screen) or 2 (full screen)",
                    "CMD_SPINNER has style %d and scale %d", style, scale);
    spinner *s = &cp->jobs->spinner;
    *s = (spinner){.centre = {cp->arg[0] * SIXTEENTHS, cp->arg[1] * SIXTEENTHS},
                   .dot = DOT_RADIUS << MIN(scale, MAX_SCALE),
                   .style = (uint32_t)style % STYLE_COUNT};
    job_start(cp, JOB_SPINNER);
    spinner_animate(cp);
    draw_spinner(cp, s);
    job_show(cp);
    return STEP_DONE;
}

/* To and fro, in sixteenths. The last eighth is left to the bitmap, whose size is not known. */
static int32_t bounce(uint32_t frame, uint32_t speed, int pixels)
{
    uint32_t span = (uint32_t)CLAMP(pixels - pixels / 8, 1, VERTEX_REACH) * SIXTEENTHS;
    uint32_t travelled = frame % (2 * span) * speed % (2 * span);
    return (int32_t)(travelled < span ? travelled : 2 * span - travelled);
}

void screensaver_animate(coproc *cp)
{
    enum {
        SPEED_X = 23, /* sixteenths a frame; primes, so that the path is slow to repeat */
        SPEED_Y = 17
    };
    point size = core_upright_size(cp->core);
    uint32_t frame = cp->jobs->frames;
    register_write(cp->core, REG_MACRO_0,
                   dl_vertex2f(bounce(frame, SPEED_X, size.x), bounce(frame, SPEED_Y, size.y)));
}

step run_screensaver(coproc *cp)
{
    job_start(cp, JOB_SCREENSAVER);
    screensaver_animate(cp);
    return STEP_DONE;
}
