#include "emu/window/layout.h"

#include <math.h>

enum {
    BAR_DEPTH = 64,
    PANEL_HEIGHT = 274,
    PANEL_WIDTH = 640, /* at least */
    TITLE_HEIGHT = 40, /* allowed for the window manager */
    MOST_FIRST_SCALE = 4,
};

#define COMFORTABLE_SHARE 0.6F /* of the desktop, each way */

static int scaled(int length, float scale)
{
    return (int)lroundf((float)length * scale);
}

/* What the inspector takes at the right and at the bottom. */
static SDL_Point margins(const layout_wish *wish)
{
    if (!wish->inspecting)
        return (SDL_Point){0, 0};
    int bar = scaled(BAR_DEPTH, wish->unit), panel = scaled(PANEL_HEIGHT, wish->unit);
    return wish->lines_vertical ? (SDL_Point){0, bar + panel} : (SDL_Point){bar, panel};
}

static float scale_to_fit(const layout_wish *wish, SDL_Point size)
{
    SDL_Point margin = margins(wish);
    return fminf((float)SDL_max(size.x - margin.x, 1) / (float)wish->width,
                 (float)SDL_max(size.y - margin.y, 1) / (float)wish->height);
}

float layout_first_scale(const layout_wish *wish, SDL_Point desktop)
{
    float fitting = floorf(scale_to_fit(wish, desktop) * COMFORTABLE_SHARE);
    return fmaxf(1, fminf(fitting, MOST_FIRST_SCALE * wish->unit));
}

SDL_Point layout_window_size(const layout_wish *wish, float scale, SDL_Point desktop)
{
    float most = scale_to_fit(wish, (SDL_Point){desktop.x, desktop.y - TITLE_HEIGHT});
    if (scale > most)
        scale = most >= 1 ? floorf(most) : most;
    SDL_Point margin = margins(wish);
    int least_width = wish->inspecting ? scaled(PANEL_WIDTH, wish->unit) : 1;
    return (SDL_Point){SDL_max(scaled(wish->width, scale) + margin.x, least_width),
                       SDL_max(scaled(wish->height, scale) + margin.y, 1)};
}

layout layout_arrange(const layout_wish *wish, SDL_Point size)
{
    layout l = {.size = size,
                .screen = {wish->width, wish->height},
                .unit = wish->unit,
                .scale = scale_to_fit(wish, size)};
    SDL_Point margin = margins(wish);
    l.view.w = scaled(wish->width, l.scale);
    l.view.h = scaled(wish->height, l.scale);
    l.origin.x = l.view.x = SDL_max(size.x - margin.x - l.view.w, 0) / 2;
    l.origin.y = l.view.y = SDL_max(size.y - margin.y - l.view.h, 0) / 2;
    if (!wish->inspecting)
        return l;
    int bar = scaled(BAR_DEPTH, wish->unit), panel = scaled(PANEL_HEIGHT, wish->unit);
    l.bar = wish->lines_vertical ? (SDL_Rect){l.view.x, l.view.y + l.view.h, l.view.w, bar}
                                 : (SDL_Rect){l.view.x + l.view.w, l.view.y, bar, l.view.h};
    l.panel = (SDL_Rect){0, size.y - panel, size.x, panel};
    return l;
}

void layout_zoom(layout *l, int zoom, SDL_Point center)
{
    if (!zoom)
        return;
    float scale = ceilf(l->scale * (float)(1 << zoom));
    /* Centred on the pixel's middle, so that the picture still fills the view at its edges. */
    float growth = scale - l->scale;
    l->origin.x -= (int)(((float)SDL_min(center.x, l->screen.x - 1) + 0.5F) * growth);
    l->origin.y -= (int)(((float)SDL_min(center.y, l->screen.y - 1) + 0.5F) * growth);
    l->scale = scale;
}

static int nearest_pixel(int offset, float scale, int count)
{
    return (int)fmaxf(0, fminf(((float)offset + 0.5F) / scale, (float)count - 1));
}

SDL_Point layout_to_screen(const layout *l, SDL_Point point)
{
    return (SDL_Point){nearest_pixel(point.x - l->origin.x, l->scale, l->screen.x),
                       nearest_pixel(point.y - l->origin.y, l->scale, l->screen.y)};
}

SDL_Rect layout_to_window(const layout *l, SDL_Rect box)
{
    int left = scaled(box.x, l->scale), top = scaled(box.y, l->scale);
    return (SDL_Rect){l->origin.x + left, l->origin.y + top, scaled(box.x + box.w, l->scale) - left,
                      scaled(box.y + box.h, l->scale) - top};
}
