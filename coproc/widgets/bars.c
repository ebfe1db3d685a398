/* CMD_PROGRESS, CMD_SLIDER, CMD_SCROLLBAR and CMD_TOGGLE: a wide line with something along it. */
#include "coproc/widgets/font.h"
#include "coproc/widgets/pen.h"
#include "core/bits.h"

#include <string.h>

/* Radii, in sixteenths of a bar's thickness. */
enum {
    TRACK_RADIUS = 8,
    FILL_RADIUS = 7,
    KNOB_RADIUS = 16,
};

enum {
    THUMB_RADIUS = 11,  /* sixteenths of the track's radius */
    TOGGLE_RADIUS = 10, /* sixteenths of the font's height */
    LABEL_DISTANCE = 6, /* from the knob's centre, in fifths of that radius */
    LABEL_MARGIN = 16,  /* inside the track's edge, in sixteenths of a pixel */
    KNOB_MARGIN = 24,   /* likewise */
    STATE_RANGE = 1 << 16,
    LABEL_SEPARATOR = 0xFF,
};

typedef struct {
    pen_point start;
    int32_t length; /* in units */
    bool across;
    int32_t thickness; /* in pixels */
    int32_t options;
} bar;

/* From x, y, width, height and options. The round ends stick out of that box. */
static bar read_bar(const canvas *c, const int32_t *arg)
{
    int32_t width = arg[2], height = arg[3];
    bar b = {.start = pen_at(c, arg[0], arg[1]),
             .length = pen_units(c, MAX(width, height)),
             .across = width > height,
             .thickness = MIN(width, height),
             .options = arg[4]};
    *(b.across ? &b.start.y : &b.start.x) += pen_units(c, b.thickness) / 2;
    return b;
}

static pen_point along(const bar *b, int32_t distance)
{
    pen_point at = b->start;
    *(b->across ? &at.x : &at.y) += distance;
    return at;
}

/* A value past the range lies past the end. Only its low bits can reach a vertex. */
static int32_t share(const bar *b, int32_t value, int32_t range)
{
    return range ? (int16_t)((int64_t)b->length * value / range) : 0;
}

static void draw_line(canvas *c, const bar *b, int32_t length)
{
    pen_vertex(c, b->start);
    pen_vertex(c, along(b, length));
}

static void draw_track(canvas *c, const bar *b, int32_t radius)
{
    pen_point ends[] = {b->start, along(b, b->length)};
    pen_line_width(c, radius);
    pen_word(c, DL_BEGIN, PRIM_LINES);
    pen_shape(c, ends, 2, c->bgcolor, &pen_sunken, b->options);
}

static void draw_knob(canvas *c, const bar *b, pen_point at)
{
    pen_word(c, DL_BEGIN, PRIM_POINTS);
    pen_shape(c, &at, 1, c->fgcolor, &pen_raised, b->options);
}

/* Leaves a context open, in the caller's colour. */
static void open_bar(canvas *c, const bar *b)
{
    pen_open(c);
    draw_track(c, b, b->thickness * TRACK_RADIUS);
    pen_reopen(c);
}

static void open_filled_bar(canvas *c, const bar *b, int32_t filled)
{
    open_bar(c, b);
    pen_line_width(c, b->thickness * FILL_RADIUS);
    draw_line(c, b, filled);
}

void widget_progress(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    bar b = read_bar(c, arg);
    open_filled_bar(c, &b, share(&b, arg[5], arg[6]));
    pen_close(c);
}

void widget_slider(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    bar b = read_bar(c, arg);
    int32_t filled = share(&b, arg[5], arg[6]);
    open_filled_bar(c, &b, filled);
    pen_point_size(c, b.thickness * KNOB_RADIUS);
    draw_knob(c, &b, along(&b, filled));
    pen_close(c);
}

void widget_scrollbar(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    bar b = read_bar(c, arg);
    int32_t offset = share(&b, arg[5], arg[7]), size = share(&b, arg[6], arg[7]);
    pen_point thumb[] = {along(&b, offset), along(&b, offset + size)};
    open_bar(c, &b);
    pen_line_width(c, b.thickness * TRACK_RADIUS * THUMB_RADIUS / SIXTEENTHS);
    pen_word(c, DL_BEGIN, PRIM_LINES);
    pen_shape(c, thumb, 2, c->fgcolor, &pen_raised, b.options);
    pen_close(c);
}

/* Both labels move with the knob: the first, for "off", on its right and the second on its left.
 * Where their distance is a whole number of units, the second lies one unit nearer. */
static void place_labels(const canvas *c, const font_face *font, const char *text, pen_point knob,
                         int32_t radius_units, placed_text labels[2])
{
    size_t length = font_length(text);
    const char *separator = memchr(text, LABEL_SEPARATOR, length);
    if (separator)
        length = separator - text;
    const char *second = separator ? separator + 1 : "";
    int32_t fifths = radius_units * LABEL_DISTANCE, y = pen_pixels(c, knob.y);
    int32_t right = pen_pixels(c, knob.x + fifths / 5);
    int32_t left = pen_pixels(c, knob.x - (fifths - 1) / 5);
    labels[0] = font_place(c, font, text, length, right, y, OPT_CENTERY);
    labels[1] = font_place(c, font, second, font_length(second), left, y, OPT_CENTERY | OPT_RIGHTX);
}

/* The labels go into alpha alone. A line drawn through that alpha then clips them to the track. */
static void mask_labels(canvas *c, const bar *b, const font_face *font, const placed_text labels[2])
{
    pen_word(c, DL_COLOR_MASK, CHANNELS_ALPHA);
    pen_blend(c, BLEND_ZERO, BLEND_ZERO);
    draw_line(c, b, b->length);
    pen_word(c, DL_COLOR_MASK, CHANNELS_ALPHA);
    pen_blend(c, BLEND_ONE, BLEND_ZERO);
    pen_word(c, DL_BEGIN, PRIM_BITMAPS);
    font_draw(c, font, &labels[0], 0);
    font_draw(c, font, &labels[1], 0);
}

void widget_toggle(canvas *c, int32_t *arg, const char *text)
{
    font_face font = font_open(c, arg[3]);
    int32_t radius_units = pen_from_sixteenths(c, font.height * TOGGLE_RADIUS);
    int32_t radius = pen_pixels(c, radius_units * SIXTEENTHS);
    bar b = {.start = pen_at(c, arg[0], arg[1]),
             .length = pen_units(c, arg[2]),
             .across = true,
             .options = arg[4]};
    b.start.y += radius_units / 2;
    pen_point knob = along(&b, share(&b, arg[5], STATE_RANGE));
    placed_text labels[2];
    place_labels(c, &font, text, knob, radius_units, labels);

    pen_open(c);
    font_select(c, &font);
    draw_track(c, &b, radius);
    mask_labels(c, &b, &font, labels);
    pen_reopen(c);
    pen_word(c, DL_COLOR_MASK, CHANNELS_COLOR);
    pen_blend(c, BLEND_DST_ALPHA, BLEND_ONE_MINUS_DST_ALPHA);
    pen_point_size(c, radius - KNOB_MARGIN);
    pen_word(c, DL_BEGIN, PRIM_LINES);
    pen_line_width(c, radius - LABEL_MARGIN);
    draw_line(c, &b, b.length);
    pen_blend_normally(c);
    draw_knob(c, &b, knob);
    pen_close(c);
}
