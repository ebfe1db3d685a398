/* The commands that set REG_TOUCH_TRANSFORM_A to _F. */
#include "coproc/jobs/state.h"
#include "coproc/widgets/matrix.h"
#include "coproc/widgets/pen.h"
#include "coproc/widgets/sine.h"

enum {
    FIXED_BITS = 16,
    COLUMNS = 3,
    TERMS = 2 * COLUMNS,
    DOTS = 3,
    SUCCESS = -1,
    MIRRORED_PORTRAIT = 6, /* and 7, in REG_ROTATE */
};

enum {
    OUTER_RADIUS = 10 * SIXTEENTHS,
    INNER_RADIUS = 5 * SIXTEENTHS,
    PULSE = 2 * SIXTEENTHS,
    PULSE_FRAMES = 64,
};

static void store_matrix(core *c, const int64_t terms[TERMS])
{
    for (int i = 0; i < TERMS; i++)
        register_write(c, REG_TOUCH_TRANSFORM_A + i, (uint32_t)terms[i]);
}

/* Returns the command's result. A failure leaves the matrix as it was. */
static int32_t fit_matrix(core *c, const int32_t raw[2 * DOTS], const int32_t screen[2 * DOTS])
{
    int64_t terms[TERMS];
    if (!matrix_solve_row(raw, screen, FIXED_BITS, terms))
        return 0;
    matrix_solve_row(raw, screen + 1, FIXED_BITS, terms + COLUMNS);
    store_matrix(c, terms);
    return SUCCESS;
}

step run_touch_transform(coproc *cp)
{
    int32_t screen[2 * DOTS], raw[2 * DOTS];
    for (int i = 0; i < 2 * DOTS; i++) {
        screen[i] = (int16_t)cp->arg[i];
        raw[i] = (int16_t)cp->arg[2 * DOTS + i];
    }
    cp->arg[COUNT_OF(screen) + COUNT_OF(raw)] = fit_matrix(cp->core, raw, screen);
    return STEP_DONE;
}

static void mirror_row(int64_t row[COLUMNS], int pixels)
{
    for (int column = 0; column < COLUMNS; column++)
        row[column] = -row[column];
    row[COLUMNS - 1] += (int64_t)(pixels - 1) * (1 << FIXED_BITS);
}

/* These two do to the matrix what rotation_flip() and rotation_swap() do to a point, except that
 * the references' matrices for the two mirrored portraits each suit the other's picture. */
static void flip_matrix(uint32_t rotate, point size, int64_t terms[TERMS])
{
    if ((rotate & MIRRORED_PORTRAIT) == MIRRORED_PORTRAIT)
        rotate ^= 1;
    if (rotation_flips_x(rotate))
        mirror_row(terms, size.x);
    if (rotation_flips_y(rotate))
        mirror_row(terms + COLUMNS, size.y);
}

static void swap_matrix(uint32_t rotate, int64_t terms[TERMS])
{
    if (!rotation_is_portrait(rotate))
        return;
    for (int column = 0; column < COLUMNS; column++) {
        int64_t upper = terms[column];
        terms[column] = terms[COLUMNS + column];
        terms[COLUMNS + column] = upper;
    }
}

step run_setrotate(coproc *cp)
{
    core *c = cp->core;
    uint32_t from = c->reg[REG_ROTATE], to = (uint32_t)cp->arg[0];
    if (to > 7)
        diag_report(c, DIAG_BAD_ARGUMENT, CMD_SETROTATE,
                    "pass a value of REG_ROTATE, from 0 to 7, and not an angle",
                    "CMD_SETROTATE is given %u, which acts as %u", to, to & 7);
    int64_t terms[TERMS];
    for (int i = 0; i < TERMS; i++)
        terms[i] = (int32_t)c->reg[REG_TOUCH_TRANSFORM_A + i];
    point size = core_frame_size(c);
    swap_matrix(from, terms);
    flip_matrix(from, size, terms);
    flip_matrix(to, size, terms);
    swap_matrix(to, terms);
    store_matrix(c, terms);
    register_write(c, REG_ROTATE, to);
    return STEP_DONE;
}

static point dot_position(const coproc *cp, size_t dot)
{
    static const point tenths[DOTS] = {{1, 1}, {9, 5}, {5, 9}};
    point size = core_upright_size(cp->core);
    return (point){size.x * tenths[dot].x / 10, size.y * tenths[dot].y / 10};
}

static void check_engine(core *c)
{
    if (contact_is_extended(c))
        diag_report(c, DIAG_BAD_ARGUMENT, CMD_CALIBRATE,
                    "write 1 to REG_CTOUCH_EXTENDED, calibrate, and only then write 0",
                    "CMD_CALIBRATE runs in extended mode, which has no raw coordinates");
    else if (c->reg[REG_TOUCH_MODE] == TOUCHMODE_OFF)
        diag_report(c, DIAG_BAD_ARGUMENT, CMD_CALIBRATE, "write 3 to REG_TOUCH_MODE first",
                    "CMD_CALIBRATE waits for taps while REG_TOUCH_MODE is 0, so none will come");
}

/* A tap counts where the finger lifts. One that was down from the start was meant for something
 * else, such as the button that began the calibration. */
static void follow_finger(const core *c, calibration *state)
{
    if (c->reg[REG_TOUCH_SCREEN_XY] == CONTACT_NONE) {
        state->taps += state->pressed;
        state->pressed = false;
        state->armed = true;
    } else if (state->armed) {
        point raw = contact_unpack(c->reg[REG_TOUCH_RAW_XY]);
        state->raw[2 * state->taps] = raw.x;
        state->raw[2 * state->taps + 1] = raw.y;
        state->pressed = true;
    }
}

static void draw_disc(canvas *c, point at, int32_t radius, uint32_t color)
{
    pen_word(c, DL_COLOR_RGB, color);
    pen_point_size(c, radius);
    pen_vertex(c, pen_at(c, at.x, at.y));
}

static void draw_dot(coproc *cp, point at, bool pressed)
{
    canvas *c = &cp->canvas;
    uint32_t phase = cp->core->reg[REG_FRAMES] * (FULL_TURN / PULSE_FRAMES);
    pen_open(c);
    pen_word(c, DL_BEGIN, PRIM_POINTS);
    draw_disc(c, at, OUTER_RADIUS, c->bgcolor);
    draw_disc(c, at, pressed ? OUTER_RADIUS : INNER_RADIUS + times_sine(PULSE, phase), c->fgcolor);
    pen_close(c);
    job_show(cp);
}

static int32_t finish_calibration(coproc *cp)
{
    int32_t screen[2 * DOTS];
    for (size_t dot = 0; dot < DOTS; dot++) {
        point at = dot_position(cp, dot);
        screen[2 * dot] = at.x;
        screen[2 * dot + 1] = at.y;
    }
    return fit_matrix(cp->core, cp->jobs->calibration.raw, screen);
}

/* Both display lists get the firmware's words, and REG_CMD_DL ends where it began, because much
 * firmware follows this command with DISPLAY and CMD_SWAP. */
step run_calibrate(coproc *cp)
{
    core *c = cp->core;
    calibration *state = &cp->jobs->calibration;
    bool first = !cp->progress, swapped = !first && !c->reg[REG_DLSWAP];
    cp->progress = 1;
    if (first) {
        check_engine(c);
        *state = (calibration){.list_end = c->reg[REG_CMD_DL]};
    }
    if (swapped)
        *c->memory.back = *c->memory.front;
    c->reg[REG_CMD_DL] = state->list_end;
    follow_finger(c, state);
    if (state->taps == DOTS) {
        c->calibrating = false;
        cp->arg[0] = finish_calibration(cp);
        return STEP_DONE;
    }
    c->calibration_dot = dot_position(cp, state->taps);
    if (first || swapped)
        draw_dot(cp, c->calibration_dot, state->pressed);
    c->calibrating = cp->state != COPROC_STOPPED;
    return c->calibrating ? STEP_FRAME : STEP_DONE;
}
