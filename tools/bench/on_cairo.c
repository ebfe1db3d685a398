#include "tools/bench/on_cairo.h"

#include <math.h>

enum {
    FONT_SIZE = 17, /* as the chip's font 27 */
    BASELINE = 16
};

/* Cairo is given both bitmaps in its fastest format, 32 bits with the alpha multiplied in. */
static uint32_t sprite_pixel(int x, int y)
{
    uint32_t texel = sprite_texel(x, y), alpha = (texel >> 12) * 17, pixel = alpha << 24;
    for (int channel = 0; channel < 3; channel++)
        pixel |= (texel >> 4 * channel & 15) * alpha / 15 << 8 * channel;
    return pixel;
}

static uint32_t texture_pixel(int x, int y)
{
    uint32_t texel = texture_texel(x, y);
    return (texel & 0xF800) << 8 | (texel & 0x7E0) << 5 | (texel & 0x1F) << 3;
}

static cairo_surface_t *make_bitmap(cairo_format_t format, int side,
                                    uint32_t (*pixel)(int x, int y))
{
    cairo_surface_t *bitmap = cairo_image_surface_create(format, side, side);
    uint32_t *pixels = (uint32_t *)cairo_image_surface_get_data(bitmap);
    for (int i = 0; pixels && i < side * side; i++)
        pixels[i] = pixel(i % side, i / side);
    cairo_surface_mark_dirty(bitmap);
    return bitmap;
}

void yardstick_open(yardstick *y, const scene *s)
{
    cairo_surface_t *screen = cairo_image_surface_create(CAIRO_FORMAT_RGB24, s->width, s->height);
    *y = (yardstick){.scene = s,
                     .cairo = cairo_create(screen),
                     .sprite = make_bitmap(CAIRO_FORMAT_ARGB32, SPRITE_SIDE, sprite_pixel),
                     .texture = make_bitmap(CAIRO_FORMAT_RGB24, TEXTURE_SIDE, texture_pixel)};
    cairo_surface_destroy(screen);
    cairo_set_line_cap(y->cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(y->cairo, CAIRO_LINE_JOIN_ROUND);
    cairo_set_font_size(y->cairo, FONT_SIZE);
    cairo_font_options_t *grey = cairo_font_options_create();
    cairo_font_options_set_antialias(grey, CAIRO_ANTIALIAS_GRAY);
    cairo_set_font_options(y->cairo, grey);
    cairo_font_options_destroy(grey);
}

void yardstick_close(yardstick *y)
{
    cairo_destroy(y->cairo);
    cairo_surface_destroy(y->sprite);
    cairo_surface_destroy(y->texture);
}

static double level(uint32_t color, int channel)
{
    return (color >> 8 * channel & 255) / 255.0;
}

static void set_color(cairo_t *cairo, uint32_t color)
{
    cairo_set_source_rgba(cairo, level(color, 2), level(color, 1), level(color, 0),
                          level(color, 3));
}

static void paint_with(cairo_t *cairo, cairo_pattern_t *pattern)
{
    cairo_set_source(cairo, pattern);
    cairo_paint(cairo);
    cairo_pattern_destroy(pattern);
}

static void draw_gradient(const yardstick *y, const item *it)
{
    cairo_pattern_t *ramp = cairo_pattern_create_linear(0, 0, 0, y->scene->height);
    for (int end = 0; end < 2; end++) {
        uint32_t color = end ? it->color : SCENE_BACKGROUND;
        cairo_pattern_add_color_stop_rgb(ramp, end, level(color, 2), level(color, 1),
                                         level(color, 0));
    }
    paint_with(y->cairo, ramp);
}

static void draw_texture(const yardstick *y, const item *it)
{
    cairo_pattern_t *tiles = cairo_pattern_create_for_surface(y->texture);
    cairo_pattern_set_extend(tiles, CAIRO_EXTEND_REPEAT);
    cairo_pattern_set_filter(tiles, CAIRO_FILTER_BILINEAR);
    cairo_pattern_set_matrix(tiles, &(cairo_matrix_t){it->x, it->y, -it->y, it->x, 0, 0});
    paint_with(y->cairo, tiles);
}

static void draw_panel(cairo_t *cairo, const item *it)
{
    for (int corner = 0; corner < 4; corner++)
        cairo_arc(cairo, corner % 3 ? it->x : it->x2, corner < 2 ? it->y2 : it->y, it->radius,
                  corner * M_PI_2, (corner + 1) * M_PI_2);
    cairo_fill(cairo);
}

/* `goes_on` if the next item continues a line. */
static void draw_item(const yardstick *y, const item *it, bool goes_on)
{
    cairo_t *cairo = y->cairo;
    if (it->kind != ITEM_LINE && it->kind != ITEM_SPRITE)
        set_color(cairo, it->color);
    switch (it->kind) {
    case ITEM_DISC:
        cairo_arc(cairo, it->x, it->y, it->radius, 0, 2 * M_PI);
        cairo_fill(cairo);
        break;
    case ITEM_MOVE:
        cairo_set_line_width(cairo, 2 * it->radius);
        cairo_move_to(cairo, it->x, it->y);
        break;
    case ITEM_LINE:
        cairo_line_to(cairo, it->x, it->y);
        if (!goes_on)
            cairo_stroke(cairo);
        break;
    case ITEM_PANEL:
        draw_panel(cairo, it);
        break;
    case ITEM_GRADIENT:
        draw_gradient(y, it);
        break;
    case ITEM_TEXT:
        cairo_move_to(cairo, it->x, it->y + BASELINE);
        cairo_show_text(cairo, it->text);
        cairo_new_path(cairo);
        break;
    case ITEM_SPRITE:
        cairo_set_source_surface(cairo, y->sprite, it->x, it->y);
        cairo_paint(cairo);
        break;
    case ITEM_TEXTURE:
        draw_texture(y, it);
    }
}

void yardstick_frame(void *user)
{
    yardstick *y = user;
    const scene *s = y->scene;
    cairo_identity_matrix(y->cairo);
    set_color(y->cairo, 0xFF000000 | SCENE_BACKGROUND);
    cairo_paint(y->cairo);
    cairo_translate(y->cairo, y->frames++ % SHIFTS, 0);
    for (size_t i = 0; i < s->count; i++)
        draw_item(y, &s->items[i], i + 1 < s->count && s->items[i + 1].kind == ITEM_LINE);
    cairo_surface_flush(cairo_get_target(y->cairo));
}
