/* CMD_DIAL, CMD_GAUGE and CMD_CLOCK: a disc with marks and hands. */
#include "coproc/widgets/pen.h"
#include "coproc/widgets/sine.h"
#include "core/bits.h"

/* Lengths and widths, in 256ths of the radius. */
enum {
    WHOLE_RADIUS = 256,
    MARKER_FROM = 140,
    MARKER_TO = 210,
    MARKER_WIDTH = 12,
    TICK_TO = 200,
    MINOR_FROM = 190,
    MINOR_WIDTH = 2,
    MAJOR_FROM = 180,
    MAJOR_WIDTH = 6,
    POINTER_LENGTH = 190,
    POINTER_BASE = 3,
    HOUR_MARK_SIZE = 10,
    SECOND_LENGTH = 200,
    SECOND_WIDTH = 3,
    MINUTE_LENGTH = 150,
    MINUTE_WIDTH = 9,
    HOUR_LENGTH = 100,
    HOUR_WIDTH = 12,
};

/* In 32nds of a sixteenth of a pixel for each pixel of the radius. */
enum {
    POINTER_WIDTH_FT80X = 8,
    POINTER_WIDTH_LATER = 7,
    POINTER_WIDTH_SCALE = 32,
};

enum {
    THINNEST_LINE = 8, /* of a dial or gauge, in sixteenths of a pixel; a clock has no limit */
    GAUGE_START = FULL_TURN / 8,
    GAUGE_SWEEP = FULL_TURN * 3 / 4,
    /* Ours, to bound the time. So many ticks overflow RAM_DL. */
    MOST_TICKS = RAM_DL_WORDS,
    HOURS = 12,
    MINUTES = 60,
    SECONDS = 60,
    MILLISECONDS = 1000,
};

/* The first four arguments of each command. */
typedef struct {
    pen_point center;
    int32_t radius; /* in pixels */
    int32_t options;
} disc;

static disc read_disc(const canvas *c, const int32_t *arg)
{
    return (disc){pen_at(c, arg[0], arg[1]), arg[2], arg[3]};
}

static int32_t length_of(const canvas *c, const disc *d, int32_t share)
{
    return pen_units(c, d->radius) * share / WHOLE_RADIUS;
}

static int32_t width_of(const disc *d, int32_t share)
{
    return d->radius * SIXTEENTHS * share / WHOLE_RADIUS;
}

static void set_visible_width(canvas *c, int32_t sixteenths)
{
    pen_line_width(c, MAX(sixteenths, THINNEST_LINE));
}

/* A dial and a gauge count clockwise from the bottom. */
static pen_point from_bottom(const canvas *c, const disc *d, uint32_t angle, int32_t share)
{
    int32_t length = length_of(c, d, share);
    return (pen_point){d->center.x + times_sine(length, angle + HALF_TURN),
                       d->center.y + times_sine(length, angle + QUARTER_TURN)};
}

/* A clock counts from the top, and rounds y the other way. */
static pen_point from_top(const canvas *c, const disc *d, uint32_t angle, int32_t share)
{
    int32_t length = length_of(c, d, share);
    return (pen_point){d->center.x + times_sine(length, angle),
                       d->center.y - times_sine(length, angle + QUARTER_TURN)};
}

static void open_disc(canvas *c, const disc *d)
{
    pen_open(c);
    pen_point_size(c, width_of(d, WHOLE_RADIUS));
}

void widget_dial(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    disc d = read_disc(c, arg);
    pen_point marker[] = {from_bottom(c, &d, arg[4], MARKER_FROM),
                          from_bottom(c, &d, arg[4], MARKER_TO)};
    open_disc(c, &d);
    pen_word(c, DL_BEGIN, PRIM_POINTS);
    pen_shape(c, &d.center, 1, c->fgcolor, &pen_raised, d.options);
    pen_word(c, DL_BEGIN, PRIM_LINES);
    if (!(d.options & OPT_FLAT)) {
        pen_word(c, DL_COLOR_RGB, PEN_BLACK);
        set_visible_width(c, width_of(&d, MARKER_WIDTH));
        pen_vertices(c, marker, 2, pen_sunken.dark);
    }
    pen_reopen(c);
    set_visible_width(c, width_of(&d, MARKER_WIDTH));
    pen_vertices(c, marker, 2, 0);
    pen_close(c);
}

static void draw_tick(canvas *c, const disc *d, uint32_t turned, int32_t from)
{
    pen_vertex(c, from_bottom(c, d, GAUGE_START + turned, TICK_TO));
    pen_vertex(c, from_bottom(c, d, GAUGE_START + turned, from));
}

/* The step is rounded down once, so the last tick can fall short of the end. */
static void draw_ticks(canvas *c, const disc *d, uint32_t major, uint32_t minor)
{
    uint32_t steps = major * minor, step = steps ? GAUGE_SWEEP / steps : 0;
    set_visible_width(c, width_of(d, MINOR_WIDTH));
    for (uint32_t tick = MIN(steps, MOST_TICKS); tick > 1; tick--)
        draw_tick(c, d, (tick - 1) * step, MINOR_FROM);
    set_visible_width(c, width_of(d, MAJOR_WIDTH));
    for (uint32_t tick = MIN(major, MOST_TICKS) + 1; tick > 0; tick--)
        draw_tick(c, d, (tick - 1) * minor * step, MAJOR_FROM);
}

/* A thin triangle. The FT80x leaves out its base. */
static void draw_pointer(canvas *c, const disc *d, uint32_t value, uint32_t range)
{
    uint32_t angle = GAUGE_START + (range ? value * GAUGE_SWEEP / range : 0);
    pen_point tip = from_bottom(c, d, angle, POINTER_LENGTH);
    pen_point ahead = from_bottom(c, d, angle + QUARTER_TURN, POINTER_BASE);
    pen_point behind = from_bottom(c, d, angle - QUARTER_TURN, POINTER_BASE);
    int32_t width = pen_is_ft80x(c) ? POINTER_WIDTH_FT80X : POINTER_WIDTH_LATER;
    set_visible_width(c, d->radius * width / POINTER_WIDTH_SCALE);
    if (!pen_is_ft80x(c))
        pen_vertices(c, (pen_point[]){ahead, behind}, 2, 0);
    pen_vertices(c, (pen_point[]){ahead, tip, behind, tip}, 4, 0);
}

static void close_sunken_disc(canvas *c, const disc *d)
{
    pen_shape(c, &d->center, 1, c->bgcolor, &pen_sunken, d->options);
    pen_close(c);
}

void widget_gauge(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    disc d = read_disc(c, arg);
    if (!(d.options & OPT_NOBACK)) {
        open_disc(c, &d);
        pen_word(c, DL_BEGIN, PRIM_POINTS);
        close_sunken_disc(c, &d);
    }
    pen_open(c);
    pen_word(c, DL_BEGIN, PRIM_LINES);
    if (!(d.options & OPT_NOTICKS))
        draw_ticks(c, &d, arg[4], arg[5]);
    if (!(d.options & OPT_NOPOINTER))
        draw_pointer(c, &d, arg[6], arg[7]);
    pen_close(c);
}

static void draw_hour_marks(canvas *c, const disc *d)
{
    pen_point_size(c, width_of(d, HOUR_MARK_SIZE));
    for (int hour = HOURS - 1; hour >= 0; hour--)
        pen_vertex(c, from_top(c, d, hour * FULL_TURN / HOURS, TICK_TO));
}

static void draw_hand(canvas *c, const disc *d, uint64_t angle, int32_t length, int32_t width)
{
    pen_line_width(c, width_of(d, width));
    pen_vertex(c, d->center);
    pen_vertex(c, from_top(c, d, (uint32_t)angle, length));
}

/* Each hand carries the whole turns of the one before, so 3600 seconds make an hour. */
static void draw_hands(canvas *c, const disc *d, uint64_t h, uint64_t m, uint64_t s, uint64_t ms)
{
    const uint64_t ms_a_turn = SECONDS * MILLISECONDS;
    uint64_t second = s * FULL_TURN / SECONDS + (ms * FULL_TURN + ms_a_turn - 1) / ms_a_turn;
    uint64_t minute = (m * FULL_TURN + second) / MINUTES;
    uint64_t hour = (h * FULL_TURN + minute) / HOURS;
    pen_word(c, DL_BEGIN, PRIM_LINES);
    if (!(d->options & OPT_NOSECS))
        draw_hand(c, d, second, SECOND_LENGTH, SECOND_WIDTH);
    if (!(d->options & OPT_NOHM)) {
        draw_hand(c, d, minute, MINUTE_LENGTH, MINUTE_WIDTH);
        draw_hand(c, d, hour, HOUR_LENGTH, HOUR_WIDTH);
    }
}

void widget_clock(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    disc d = read_disc(c, arg);
    pen_word(c, DL_BEGIN, PRIM_POINTS);
    if (!(d.options & OPT_NOBACK)) {
        open_disc(c, &d);
        close_sunken_disc(c, &d);
    }
    pen_open(c);
    if (!(d.options & OPT_NOTICKS))
        draw_hour_marks(c, &d);
    draw_hands(c, &d, arg[4], arg[5], arg[6], arg[7]);
    pen_close(c);
}
