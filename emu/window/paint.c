#include "emu/window/paint.h"

#include "emu/window/inspector.h"

#include <stdio.h>

#define COLOR_CARD 0xEE14171CU
#define COLOR_SHADE 0xC0000000U

enum {
    PADDING = 10,
    HELP_WIDTH = 360,
    HELP_KEYS_WIDTH = 90,
    PIN_RADIUS = 9,
    PICK_RADIUS = 3,
};

static void mark(canvas *c, SDL_Rect box, uint32_t color)
{
    canvas_frame(c, box, 2, COLOR_SHADE);
    canvas_frame(c, box, 1, color);
}

/* Around a pixel of the screen, and at least this far from its middle. */
static void mark_pixel(canvas *c, const layout *l, int x, int y, int radius, uint32_t color)
{
    SDL_Rect at = layout_to_window(l, (SDL_Rect){x, y, 1, 1});
    int r = SDL_max(canvas_units(c, radius) - at.w / 2, 0);
    mark(c, (SDL_Rect){at.x - r, at.y - r, at.w + 2 * r, at.h + 2 * r}, color);
}

static void paint_marks(canvas *c, const showing *s, const requests *asked, const controls *input)
{
    const layout *l = &input->layout;
    const pixel_facts *pixel = &s->facts.pixel;
    SDL_RenderSetClipRect(c->renderer, &l->view);
    for (const finger_holder *f = input->fingers; f < input->fingers + FINGERS; f++)
        if (f->kind == HOLDER_PIN)
            mark_pixel(c, l, f->at.x, f->at.y, PIN_RADIUS, COLOR_WARNING);
    if (asked->inspecting && asked->pick.active) {
        eveline_box box = pixel->strokes[0].box;
        if (pixel->stroke_count)
            mark(c, layout_to_window(l, (SDL_Rect){box.x, box.y, box.width, box.height}),
                 COLOR_ACCENT);
        mark_pixel(c, l, asked->pick.x, asked->pick.y, PICK_RADIUS, COLOR_TEXT);
    }
    SDL_RenderSetClipRect(c->renderer, NULL);
}

/* A band of text across the top or the bottom of the picture. */
static void paint_band(canvas *c, SDL_Rect view, bool top, uint32_t edge, const char *text)
{
    if (!*text)
        return;
    int padding = canvas_units(c, PADDING);
    SDL_Rect inside = {view.x + padding, 0, view.w - 2 * padding, view.h - 2 * padding};
    inside.h = canvas_paragraph(c, inside, 0, text);
    SDL_Rect band = {view.x, view.y, view.w, inside.h + 2 * padding};
    band.y += top ? 0 : view.h - band.h;
    inside.y = band.y + padding;
    canvas_fill(c, band, COLOR_CARD);
    canvas_fill(c, (SDL_Rect){band.x, band.y, canvas_units(c, 3), band.h}, edge);
    canvas_paragraph(c, inside, COLOR_TEXT, text);
}

static void paint_help(canvas *c, SDL_Point size)
{
    const char *keys, *meaning;
    int lines = 0, line = canvas_line(c), padding = canvas_units(c, PADDING);
    while (controls_help_at((size_t)lines, &keys, &meaning))
        lines++;
    int width = SDL_min(canvas_units(c, HELP_WIDTH), size.x), height = lines * line + 2 * padding;
    SDL_Rect card = {(size.x - width) / 2, SDL_max(size.y - height, 0) / 2, width, height};
    canvas_fill(c, card, COLOR_PANEL);
    canvas_frame(c, card, 1, COLOR_RULE);
    int x = card.x + padding, y = card.y + padding, indent = canvas_units(c, HELP_KEYS_WIDTH);
    for (size_t i = 0; controls_help_at(i, &keys, &meaning); i++, y += line) {
        canvas_text(c, x, y, indent, COLOR_ACCENT, "%s", keys);
        canvas_text(c, x + indent, y, width - indent - 2 * padding, COLOR_TEXT, "%s", meaning);
    }
}

void paint_window(canvas *c, const showing *s, const requests *asked, const controls *input)
{
    const layout *l = &input->layout;
    canvas_begin(c, l->unit);
    if (*s->absence) {
        char text[NOTICE_SIZE + 64];
        snprintf(text, sizeof text, "The chip has scanned out no frame: %s", s->absence);
        paint_band(c, l->view, false, COLOR_DIM, text);
    } else {
        canvas_draw_picture(c, l);
        paint_marks(c, s, asked, input);
    }
    paint_band(c, l->view, true, COLOR_BAD, s->message);
    paint_band(c, l->view, false, COLOR_ACCENT, s->notice);
    if (asked->inspecting)
        inspector_paint(c, s, asked, l);
    if (input->help)
        paint_help(c, l->size);
    SDL_RenderPresent(c->renderer);
}
