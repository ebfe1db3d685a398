/* CMD_BUTTON and CMD_KEYS: rounded rectangles with a gloss and a shadowed label. */
#include "coproc/widgets/bitmap.h"
#include "coproc/widgets/font.h"
#include "coproc/widgets/pen.h"

enum {
    RADIUS_PER_FONT_HEIGHT = 3, /* sixteenths */
    KEY_GAP = 3,                /* pixels */
    PRESSED_KEY_MASK = 0xFF,    /* of the options */
    PITCH_BITS = 8,             /* of fraction in the keys' pitch; 6 to 16 fit the cases */
    /* A centred key's distance from the next, beyond the width of the font, in units. The guide's
     * 1.5 pixels and the gap make the first. */
    CENTERED_PITCH_FT80X = 72,
    CENTERED_PITCH_LATER = 9,
};

/* The arguments of both commands. */
typedef struct {
    int32_t x, y, width, height, options;
    font_face font;
    bool flat;
} plate;

typedef struct {
    plate plate;
    const char *codes;
    size_t count;
    int64_t left, pitch; /* in units; the pitch has a fraction */
    int32_t key_width;   /* in units */
} key_row;

static plate read_plate(canvas *c, const int32_t *arg)
{
    return (plate){arg[0], arg[1], arg[2], arg[3], arg[5], font_open(c, arg[4]), arg[5] & OPT_FLAT};
}

static int32_t corner_radius(const plate *p)
{
    return p->font.height * RADIUS_PER_FONT_HEIGHT;
}

/* The two vertices of a rectangle that, with its rounded edge, is as high as the plate. */
static void find_corners(const canvas *c, const plate *p, pen_point top_left, int32_t width,
                         pen_point corners[2])
{
    int32_t inset = pen_from_sixteenths(c, corner_radius(p));
    corners[0] = (pen_point){top_left.x + inset, top_left.y + inset};
    corners[1] =
        (pen_point){top_left.x + width - inset, top_left.y + pen_units(c, p->height) - inset};
}

/* Draws the gloss bitmap over the whole plate. */
static void cover(canvas *c, const plate *p)
{
    pen_vertex(c, pen_at(c, p->x, p->y));
}

/* For the 3D look, first clears alpha, so that the rectangles leave their shape in it. */
static void begin_rectangles(canvas *c, const plate *p)
{
    if (!p->flat) {
        pen_word(c, DL_BITMAP_HANDLE, c->scratch);
        pen_word(c, DL_CELL, 0);
        bitmap_describe_gloss(c, p->width, p->height);
        pen_word(c, DL_COLOR_MASK, CHANNELS_ALPHA);
        pen_blend(c, BLEND_ZERO, BLEND_ZERO);
        pen_word(c, DL_BEGIN, PRIM_BITMAPS);
        cover(c, p);
        pen_blend_normally(c);
    }
    pen_line_width(c, corner_radius(p));
    pen_word(c, DL_BEGIN, PRIM_RECTS);
}

/* Multiplies that alpha by the ramp, paints the highlight through it and readies the shadow. */
static void draw_gloss(canvas *c, const plate *p)
{
    pen_word(c, DL_COLOR_MASK, CHANNELS_ALPHA);
    pen_blend(c, BLEND_DST_ALPHA, BLEND_ZERO);
    cover(c, p);
    pen_word(c, DL_COLOR_MASK, CHANNELS_COLOR);
    pen_blend(c, BLEND_DST_ALPHA, BLEND_ONE_MINUS_DST_ALPHA);
    pen_word(c, DL_COLOR_RGB, c->gradcolor);
    cover(c, p);
    pen_blend_normally(c);
    pen_word(c, DL_COLOR_RGB, PEN_BLACK);
    font_select(c, &p->font);
}

void widget_button(canvas *c, int32_t *arg, const char *text)
{
    plate p = read_plate(c, arg);
    placed_text label = font_place(c, &p.font, text, font_length(text), p.x + (p.width >> 1),
                                   p.y + (p.height >> 1), OPT_CENTERX | OPT_CENTERY);
    pen_point corners[2];
    find_corners(c, &p, pen_at(c, p.x, p.y), pen_units(c, p.width), corners);

    pen_open(c);
    begin_rectangles(c, &p);
    pen_shape(c, corners, 2, c->fgcolor, &pen_raised, p.options);
    pen_word(c, DL_BEGIN, PRIM_BITMAPS);
    if (!p.flat) {
        draw_gloss(c, &p);
        font_draw(c, &p.font, &label, -1);
    }
    pen_reopen(c);
    font_select(c, &p.font);
    font_draw(c, &p.font, &label, 0);
    pen_close(c);
}

static key_row lay_out_keys(canvas *c, const int32_t *arg, const char *codes)
{
    key_row row = {.plate = read_plate(c, arg), .codes = codes, .count = font_length(codes)};
    int64_t count = (int64_t)row.count, width = pen_units(c, row.plate.width);
    int32_t gap = pen_units(c, KEY_GAP);
    row.left = pen_units(c, row.plate.x);
    if (row.plate.options & OPT_CENTERX) {
        int64_t pitch = pen_units(c, row.plate.font.width) +
                        (pen_is_ft80x(c) ? CENTERED_PITCH_FT80X : CENTERED_PITCH_LATER);
        row.left += width / 2 - (count * pitch - gap) / 2;
        row.pitch = pitch << PITCH_BITS;
    } else if (count) {
        row.pitch = (width + gap) * (1 << PITCH_BITS) / count;
    }
    row.key_width = (int32_t)(row.pitch >> PITCH_BITS) - gap;
    return row;
}

/* The left edge of a key, or with `halves` 1 its middle. */
static int32_t key_x(const key_row *row, size_t key, int64_t halves)
{
    int64_t inside = halves * row->key_width * (1 << PITCH_BITS) / 2;
    return (int32_t)(row->left + (((int64_t)key * row->pitch + inside) >> PITCH_BITS));
}

static bool is_pressed(const key_row *row, size_t key)
{
    return (uint8_t)row->codes[key] == (row->plate.options & PRESSED_KEY_MASK);
}

/* Flat keys and their labels lie a pixel higher. */
static int32_t key_top(const key_row *row)
{
    return row->plate.y - row->plate.flat;
}

static void draw_key(canvas *c, const key_row *row, size_t key, int32_t shift)
{
    pen_point corners[2], top_left = {key_x(row, key, 0), pen_units(c, key_top(row))};
    find_corners(c, &row->plate, top_left, row->key_width, corners);
    pen_vertices(c, corners, 2, shift);
}

static void draw_key_edges(canvas *c, const key_row *row, uint32_t color, int32_t shift)
{
    pen_word(c, DL_COLOR_RGB, color);
    for (size_t key = 0; key < row->count; key++)
        if (!is_pressed(row, key))
            draw_key(c, row, key, shift);
}

/* Only the faces are tagged. The pressed one leaves no alpha, so it gets no gloss. */
static void draw_key_faces(canvas *c, const key_row *row)
{
    pen_word(c, DL_TAG_MASK, true);
    pen_word(c, DL_COLOR_RGB, c->fgcolor);
    for (size_t key = 0; key < row->count; key++) {
        pen_word(c, DL_TAG, (uint8_t)row->codes[key]);
        if (is_pressed(row, key)) {
            pen_word(c, DL_COLOR_MASK, CHANNELS_COLOR);
            pen_word(c, DL_COLOR_RGB, c->bgcolor);
        }
        draw_key(c, row, key, 0);
        if (is_pressed(row, key)) {
            pen_word(c, DL_COLOR_RGB, c->fgcolor);
            pen_word(c, DL_COLOR_MASK, CHANNELS_ALL);
        }
    }
    pen_word(c, DL_TAG_MASK, false);
}

static placed_text key_label(const canvas *c, const key_row *row, size_t key)
{
    const plate *p = &row->plate;
    int32_t middle = pen_pixels(c, key_x(row, key, 1));
    int32_t top = key_top(row) + ((p->height - p->font.height) >> 1);
    placed_text label = font_place(c, &p->font, &row->codes[key], 1, middle, top, 0);
    label.x += 1 - label.width / 2;
    return label;
}

static void draw_key_shadows(canvas *c, const key_row *row)
{
    for (size_t key = 0; key < row->count; key++) {
        placed_text label = key_label(c, row, key);
        if (!is_pressed(row, key))
            font_draw(c, &row->plate.font, &label, -1);
    }
}

static void draw_key_labels(canvas *c, const key_row *row)
{
    pen_word(c, DL_TAG_MASK, false);
    font_select(c, &row->plate.font);
    for (size_t key = 0; key < row->count; key++) {
        placed_text label = key_label(c, row, key);
        font_draw(c, &row->plate.font, &label, 0);
    }
}

void widget_keys(canvas *c, int32_t *arg, const char *text)
{
    key_row row = lay_out_keys(c, arg, text);
    pen_open(c);
    pen_word(c, DL_TAG_MASK, false);
    begin_rectangles(c, &row.plate);
    if (!row.plate.flat) {
        draw_key_edges(c, &row, PEN_WHITE, pen_raised.light);
        draw_key_edges(c, &row, PEN_BLACK, pen_raised.dark);
    }
    draw_key_faces(c, &row);
    pen_word(c, DL_BEGIN, PRIM_BITMAPS);
    if (!row.plate.flat) {
        draw_gloss(c, &row.plate);
        draw_key_shadows(c, &row);
    }
    pen_reopen(c);
    draw_key_labels(c, &row);
    pen_close(c);
}
