#include "emu/window/canvas.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum {
    TEXT_HEIGHT = 16,
    LINE_HEIGHT = 17
};

bool canvas_open(canvas *c, SDL_Window *window)
{
    c->renderer = SDL_CreateRenderer(window, -1, SDL_RENDERER_PRESENTVSYNC);
    if (!c->renderer)
        c->renderer = SDL_CreateRenderer(window, -1, SDL_RENDERER_SOFTWARE);
    return c->renderer && SDL_SetRenderDrawBlendMode(c->renderer, SDL_BLENDMODE_BLEND) == 0;
}

static void drop(SDL_Texture **texture)
{
    if (*texture)
        SDL_DestroyTexture(*texture);
    *texture = NULL;
}

void canvas_drop_textures(canvas *c)
{
    drop(&c->picture);
    drop(&c->enlarged);
    drop(&c->face.glyphs);
}

void canvas_close(canvas *c)
{
    if (c->renderer) /* which destroys its textures */
        SDL_DestroyRenderer(c->renderer);
}

static bool provide(canvas *c, SDL_Texture **texture, int access, int width, int height)
{
    int has_width = 0, has_height = 0;
    if (*texture)
        SDL_QueryTexture(*texture, NULL, NULL, &has_width, &has_height);
    if (has_width != width || has_height != height) {
        drop(texture);
        *texture = SDL_CreateTexture(c->renderer, SDL_PIXELFORMAT_RGB888, access, width, height);
    }
    return *texture;
}

void canvas_load_picture(canvas *c, const uint32_t *pixels, int width, int height)
{
    if (provide(c, &c->picture, SDL_TEXTUREACCESS_STREAMING, width, height))
        SDL_UpdateTexture(c->picture, NULL, pixels, width * (int)sizeof *pixels);
}

/* At a scale that is no whole number, repeating pixels makes them uneven, and filtering blurs them.
 * Repeating them up to the next whole number, and filtering down from there, does neither. */
static bool draw_between_scales(canvas *c, const layout *l)
{
    int factor = (int)ceilf(l->scale);
    if (!provide(c, &c->enlarged, SDL_TEXTUREACCESS_TARGET, l->screen.x * factor,
                 l->screen.y * factor) ||
        SDL_SetRenderTarget(c->renderer, c->enlarged) != 0)
        return false;
    SDL_RenderCopy(c->renderer, c->picture, NULL, NULL);
    SDL_SetRenderTarget(c->renderer, NULL);
    SDL_SetTextureScaleMode(c->enlarged, SDL_ScaleModeLinear);
    return SDL_RenderCopy(c->renderer, c->enlarged, NULL, &l->view) == 0;
}

void canvas_draw_picture(canvas *c, const layout *l)
{
    if (!c->picture)
        return;
    SDL_SetTextureScaleMode(c->picture, SDL_ScaleModeNearest);
    if (l->scale != floorf(l->scale) && draw_between_scales(c, l))
        return;
    const SDL_Rect *view = &l->view;
    SDL_Point first = layout_to_screen(l, (SDL_Point){view->x, view->y});
    SDL_Point last = layout_to_screen(l, (SDL_Point){view->x + view->w - 1, view->y + view->h - 1});
    SDL_Rect from = {first.x, first.y, last.x - first.x + 1, last.y - first.y + 1};
    SDL_Rect to = layout_to_window(l, from);
    SDL_RenderSetClipRect(c->renderer, view);
    SDL_RenderCopy(c->renderer, c->picture, &from, &to);
    SDL_RenderSetClipRect(c->renderer, NULL);
}

static void set_color(canvas *c, uint32_t color)
{
    SDL_SetRenderDrawColor(c->renderer, (Uint8)(color >> 16), (Uint8)(color >> 8), (Uint8)color,
                           (Uint8)(color >> 24));
}

void canvas_begin(canvas *c, float unit)
{
    if (unit != c->unit)
        drop(&c->face.glyphs);
    c->unit = unit;
    if (!c->face.glyphs)
        typeface_load(&c->face, c->renderer, canvas_units(c, TEXT_HEIGHT));
    set_color(c, COLOR_BACKDROP);
    SDL_RenderClear(c->renderer);
}

int canvas_units(const canvas *c, int length)
{
    return (int)lroundf((float)length * c->unit);
}

int canvas_line(const canvas *c)
{
    return canvas_units(c, LINE_HEIGHT);
}

void canvas_fill(canvas *c, SDL_Rect box, uint32_t color)
{
    set_color(c, color);
    if (!SDL_RectEmpty(&box))
        SDL_RenderFillRect(c->renderer, &box);
}

void canvas_frame(canvas *c, SDL_Rect box, int thickness, uint32_t color)
{
    int t = canvas_units(c, thickness);
    canvas_fill(c, (SDL_Rect){box.x - t, box.y - t, box.w + 2 * t, t}, color);
    canvas_fill(c, (SDL_Rect){box.x - t, box.y + box.h, box.w + 2 * t, t}, color);
    canvas_fill(c, (SDL_Rect){box.x - t, box.y, t, box.h}, color);
    canvas_fill(c, (SDL_Rect){box.x + box.w, box.y, t, box.h}, color);
}

static int draw_line(canvas *c, int x, int y, int room, uint32_t color, const char *text,
                     size_t length)
{
    static const char dots[] = "...";
    const typeface *face = &c->face;
    SDL_Point at = {x, y + (canvas_line(c) - face->height) / 2};
    if (typeface_width(face, text, length) <= room)
        return typeface_draw(face, c->renderer, at, color, text, length);
    room -= typeface_width(face, dots, strlen(dots));
    if (room < 0)
        return x;
    at.x =
        typeface_draw(face, c->renderer, at, color, text, typeface_fit(face, text, length, room));
    return typeface_draw(face, c->renderer, at, color, dots, strlen(dots));
}

int canvas_text(canvas *c, int x, int y, int room, uint32_t color, const char *format, ...)
{
    char text[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return draw_line(c, x, y, room, color, text, strlen(text));
}

/* How much of the text goes on a line that breaks at a space, if it must break. */
static size_t wrap(const canvas *c, const char *text, size_t length, int room)
{
    size_t fitting = typeface_fit(&c->face, text, length, room), end = fitting;
    if (fitting == length)
        return length;
    while (end && text[end] != ' ')
        end--;
    return end ? end : SDL_max(fitting, 1);
}

int canvas_paragraph(canvas *c, SDL_Rect box, uint32_t color, const char *text)
{
    int line = canvas_line(c), y = 0;
    for (; *text && y + line <= box.h; y += line) {
        size_t length = strcspn(text, "\n");
        if (y + 2 * line <= box.h)
            length = wrap(c, text, length, box.w);
        if (color)
            draw_line(c, box.x, box.y + y, box.w, color, text, length);
        text += length;
        text += *text == ' ' || *text == '\n';
    }
    return y;
}
