#include "tools/bench/scenes.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define WHITE 0xFFFFFFFF

enum {
    LINE_HEIGHT = 16
};

static item *add(scene *s, item_kind kind, uint32_t color, double x, double y, double radius)
{
    item *added = &s->items[s->count++];
    *added = (item){.kind = kind, .color = color, .x = x, .y = y, .radius = radius};
    return added;
}

static void add_line(scene *s, uint32_t color, double radius, double x, double y, double x2,
                     double y2)
{
    add(s, ITEM_MOVE, color, x, y, radius);
    add(s, ITEM_LINE, color, x2, y2, radius);
}

static void add_text(scene *s, double x, double y, const char *text)
{
    snprintf(add(s, ITEM_TEXT, WHITE, x, y, 0)->text, TEXT_MAX + 1, "%s", text);
}

static double between(double low, double high)
{
    return low + (high - low) * drand48();
}

static void make_bubbles(scene *s, int shapes)
{
    for (int i = 0; i < shapes; i++) {
        item *disc = add(s, ITEM_DISC, 0x60000000 | (lrand48() & 0xFFFFFF), 0, 0, 0);
        disc->x = between(0, SCENE_WIDTH);
        disc->y = between(0, SCENE_HEIGHT);
        disc->radius = between(10, 60);
    }
}

/* Traces of 150 points each, over a grid. */
static void make_chart(scene *s, int shapes)
{
    const int points = 150, cell = 40;
    for (int x = 0; x < SCENE_WIDTH; x += cell)
        add_line(s, 0xFF485468, 1, x, 0, x, SCENE_HEIGHT);
    for (int y = 0; y < SCENE_HEIGHT; y += cell)
        add_line(s, 0xFF485468, 1, 0, y, SCENE_WIDTH, y);
    for (int trace = 0; trace < shapes / points; trace++) {
        uint32_t color = 0xFF404040 | (uint32_t)lrand48();
        for (int i = 0; i < points; i++)
            add(s, i ? ITEM_LINE : ITEM_MOVE, color, (double)i * SCENE_WIDTH / points,
                40 + 44 * trace + 30 * sin(i * 0.1 + trace) + between(-8, 8), 1.5);
    }
}

/* The chip's widgets get their relief from a light and a dark copy under each shape. */
static void add_raised(scene *s, item shape)
{
    const uint32_t colors[] = {WHITE, 0xFF000000, shape.color};
    const double shifts[] = {-0.5, 1, 0};
    for (int i = 0; i < 3; i++) {
        item *copy =
            add(s, shape.kind, colors[i], shape.x + shifts[i], shape.y + shifts[i], shape.radius);
        copy->x2 = shape.x2 + shifts[i];
        copy->y2 = shape.y2 + shifts[i];
    }
}

static void add_gauge(scene *s, double x, double y, double needle)
{
    add_raised(s, (item){ITEM_DISC, 0xFF002448, x, y, .radius = 110});
    for (int tick = 0; tick <= 30; tick++) {
        double angle = M_PI * (0.75 + tick / 20.0), inner = tick % 5 ? 80 : 72;
        add_line(s, WHITE, tick % 5 ? 0.8 : 2.5, x + inner * cos(angle), y + inner * sin(angle),
                 x + 88 * cos(angle), y + 88 * sin(angle));
    }
    add_line(s, 0xFFFF7040, 2, x, y, x + 70 * cos(needle), y + 70 * sin(needle));
    add_text(s, x - 28, y + 60, "12.5 bar");
}

static void make_dashboard(scene *s, int shapes)
{
    (void)shapes;
    add(s, ITEM_GRADIENT, 0xFF485878, 0, 0, 0);
    add_text(s, 320, 12, "Compressor hall, line 2");
    for (int i = 0; i < 3; i++) {
        add_gauge(s, 140 + 260 * i, 160, 3.5 + i);
        double y = 310 + 34 * i, knob = 200 + 190 * i;
        add_raised(s, (item){ITEM_PANEL, 0xFF002448, 40, y, 7, .x2 = 760, .y2 = y});
        add_line(s, WHITE, 6, 40, y, knob, y);
        add_raised(s, (item){ITEM_DISC, 0xFF003C78, knob, y, .radius = 14});
    }
    for (int i = 0; i < 8; i++) {
        double x = 24 + 96 * i;
        add_raised(s, (item){ITEM_PANEL, 0xFF003C78, x, 420, 5, .x2 = x + 80, .y2 = 460});
        add_text(s, x + 16, 430, i % 2 ? "Close" : "Open");
    }
}

static void make_rotozoom(scene *s, int shapes)
{
    (void)shapes;
    add(s, ITEM_TEXTURE, WHITE, 0.5, 0.25, 0);
}

static void make_sprites(scene *s, int shapes)
{
    for (int i = 0; i < shapes; i++) {
        double x = floor(between(0, SCENE_WIDTH - SPRITE_SIDE));
        add(s, ITEM_SPRITE, WHITE, x, floor(between(0, SCENE_HEIGHT - SPRITE_SIDE)), 0);
    }
}

/* Lines of 50 characters. */
static void make_text(scene *s, int shapes)
{
    const int length = 50;
    static const char letters[] = "etaoinshrdlu cmfwyp vbgk ETAOIN 0123456789.,%";
    for (int line = 0; line < shapes / length; line++) {
        item *text = add(s, ITEM_TEXT, WHITE, 4, line * LINE_HEIGHT, 0);
        for (int i = 0; i < length; i++)
            text->text[i] = letters[lrand48() % (sizeof letters - 1)];
    }
}

const scene_kind *scene_kind_at(size_t index)
{
    static const scene_kind kinds[] = {
        {"bubbles", make_bubbles, 300, true},    {"chart", make_chart, 1500, true},
        {"dashboard", make_dashboard, 0, false}, {"rotozoom", make_rotozoom, 0, true},
        {"sprites", make_sprites, 2000, false},  {"text", make_text, 1500, false},
    };
    return index < sizeof kinds / sizeof *kinds ? &kinds[index] : NULL;
}

void scene_make(scene *s, const scene_kind *kind, int shapes, double zoom)
{
    s->width = (int)lround(SCENE_WIDTH * zoom);
    s->height = (int)lround(SCENE_HEIGHT * zoom);
    s->count = 0;
    srand48(1);
    kind->make(s, shapes);
    for (item *each = s->items; each < s->items + s->count; each++)
        if (each->kind != ITEM_TEXTURE) {
            each->x *= zoom;
            each->y *= zoom;
            each->radius *= zoom;
        }
}

/* A ball that fades towards its rim, but nowhere to nothing. */
uint16_t sprite_texel(int x, int y)
{
    int alpha = 14 - (int)(hypot(x - SPRITE_SIDE / 2.0, y - SPRITE_SIDE / 2.0) * 0.55);
    return (uint16_t)(alpha << 12 | x / 2 << 8 | y / 2 << 4 | 12);
}

uint16_t texture_texel(int x, int y)
{
    return (uint16_t)(x / 4 << 11 | (x ^ y) / 2 << 5 | y / 4);
}
