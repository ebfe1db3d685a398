#include "emu/window/inspector.h"

#include "emu/board/report.h"
#include "emu/window/controls.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    MARGIN = 10,
    GAP = 5,
    METERS = 5,
    METER_HEIGHT = 4,
    SWATCH = 11,
    HEADING_WIDTH = 90,
    FINDING_LINES = 4, /* for all of them */
};

#define BUDGET_PLACE 0.8 /* along the bar, which leaves room to show an excess */
#define NEARLY_FULL 0.8

/* Writes down the panel from `y`. */
typedef struct {
    canvas *canvas;
    int x, y, width;
} column;

static uint32_t load_color(double share)
{
    return share > 1 ? COLOR_BAD : share > NEARLY_FULL ? COLOR_WARNING : COLOR_GOOD;
}

static double share_of(double part, double whole)
{
    return whole > 0 ? part / whole : 0;
}

/* A strip across the bar, `along` it by that much and `length` long. */
static SDL_Rect strip(SDL_Rect bar, bool below, int along, int thickness, int from, int length)
{
    return below ? (SDL_Rect){bar.x + along, bar.y + from, thickness, length}
                 : (SDL_Rect){bar.x + from, bar.y + along, length, thickness};
}

static uint32_t worst_cost_at(const facts *f, const layout *l, int along)
{
    SDL_Point from = layout_to_screen(l, (SDL_Point){l->view.x + along, l->view.y + along});
    SDL_Point to = layout_to_screen(l, (SDL_Point){l->view.x + along + 1, l->view.y + along + 1});
    size_t line = f->lines_vertical ? from.x : from.y, end = f->lines_vertical ? to.x : to.y;
    uint32_t worst = line < f->lines ? f->costs[line] : 0;
    for (; line < end && line < f->lines; line++) /* a small window has several to a pixel */
        worst = SDL_max(worst, f->costs[line]);
    return worst;
}

static void paint_costs(canvas *c, const facts *f, const layout *l)
{
    bool below = f->lines_vertical;
    int span = below ? l->bar.w : l->bar.h, gap = canvas_units(c, 2);
    int depth = (below ? l->bar.h : l->bar.w) - gap, budget = (int)(depth * BUDGET_PLACE);
    canvas_fill(c, strip(l->bar, below, 0, span, gap, depth), COLOR_PANEL);
    for (int along = 0; along < span; along++) {
        double share = share_of(worst_cost_at(f, l, along), f->budget);
        int length = (int)SDL_min(SDL_ceil(share * budget), depth);
        canvas_fill(c, strip(l->bar, below, along, 1, gap, length), load_color(share));
    }
    canvas_fill(c, strip(l->bar, below, 0, span, gap + budget, canvas_units(c, 1)), COLOR_DIM);
}

static void rule(column *at)
{
    canvas *c = at->canvas;
    at->y += canvas_units(c, GAP);
    canvas_fill(c, (SDL_Rect){at->x, at->y, at->width, canvas_units(c, 1)}, COLOR_RULE);
    at->y += canvas_units(c, GAP);
}

/* Begins a line with a heading, and returns the x at which the rest of it goes. */
static int heading(const column *at, const char *text)
{
    int width = canvas_units(at->canvas, HEADING_WIDTH);
    canvas_text(at->canvas, at->x, at->y, width, COLOR_ACCENT, "%s", text);
    return at->x + width;
}

static int room_from(const column *at, int x)
{
    return at->x + at->width - x;
}

static void paint_status(column *at, const showing *s, const requests *asked)
{
    char time[REPORT_TIME_SIZE];
    int x = heading(at, s->part);
    x = canvas_text(at->canvas, x, at->y, room_from(at, x), COLOR_TEXT,
                    "%dx%d      %s view      frame %" PRIu64 "      %s      ", s->width, s->height,
                    controls_view_name(asked->view), s->facts.frames,
                    report_time(s->facts.time, time));
    if (asked->paused)
        canvas_text(at->canvas, x, at->y, room_from(at, x), COLOR_WARNING, "paused");
    at->y += canvas_line(at->canvas);
}

typedef struct {
    const char *name;
    double share;
    bool is_load; /* so that much is bad */
    char value[48];
} meter;

static void paint_meters(column *at, const facts *f)
{
    meter meters[METERS] = {
        {"Display list", share_of((double)f->words, OUTLINE_WORDS), true, ""},
        {"Costliest line", share_of(f->worst_cost, f->budget), true, ""},
        {"RAM_G written", share_of((double)f->ram_written, (double)f->ram_size), true, ""},
        {"New frames", share_of(f->swap_rate, f->frame_rate), false, ""},
        {"SPI load", f->bus_load, true, ""},
    };
    const size_t size = sizeof meters->value;
    snprintf(meters[0].value, size, "%zu / %d words", f->words, OUTLINE_WORDS);
    snprintf(meters[1].value, size, "%" PRIu32 " / %" PRIu32 " clk", f->worst_cost, f->budget);
    snprintf(meters[2].value, size, "%" PRIu64 " / %" PRIu64 " KiB", (f->ram_written + 1023) / 1024,
             f->ram_size / 1024);
    snprintf(meters[3].value, size, "%.0f of %.1f Hz", f->swap_rate, f->frame_rate);
    snprintf(meters[4].value, size, "%.1f %%", 100 * f->bus_load);

    canvas *c = at->canvas;
    int line = canvas_line(c), gap = canvas_units(c, MARGIN), pitch = (at->width + gap) / METERS;
    SDL_Rect track = {at->x, at->y + 2 * line + 1, pitch - gap, canvas_units(c, METER_HEIGHT)};
    for (const meter *m = meters; m < meters + METERS; m++, track.x += pitch) {
        canvas_text(c, track.x, at->y, track.w, COLOR_DIM, "%s", m->name);
        canvas_text(c, track.x, at->y + line, pitch - gap / 2, COLOR_TEXT, "%s", m->value);
        SDL_Rect filled = track;
        filled.w = (int)SDL_ceil(SDL_min(m->share, 1) * track.w);
        canvas_fill(c, track, COLOR_RULE);
        canvas_fill(c, filled, m->is_load ? load_color(m->share) : COLOR_ACCENT);
    }
    at->y = track.y + track.h + canvas_units(c, 2);
}

/* Returns the x after it. */
static int paint_swatch(const column *at, int x, uint32_t color)
{
    canvas *c = at->canvas;
    int side = canvas_units(c, SWATCH);
    SDL_Rect box = {x + 1, at->y + (canvas_line(c) - side) / 2, side, side};
    canvas_fill(c, box, color | 0xFF000000);
    canvas_frame(c, box, 1, COLOR_RULE);
    return x + side + canvas_units(c, GAP + 2);
}

static void paint_stroke(const column *at, const stroke_fact *stroke)
{
    canvas *c = at->canvas;
    int x = at->x + canvas_units(c, HEADING_WIDTH), gap = canvas_units(c, GAP);
    canvas_text(c, at->x, at->y, x - at->x, COLOR_DIM, "word %d", stroke->index);
    x = paint_swatch(at, x, stroke->color);
    int author_x = x + room_from(at, x) * 5 / 8;
    x = canvas_text(c, x, at->y, author_x - x - gap, COLOR_DIM, "%s%s", stroke->begin,
                    *stroke->begin ? "  " : "");
    canvas_text(c, x, at->y, author_x - x - gap, COLOR_TEXT, "%s", stroke->word);
    x = canvas_text(c, author_x, at->y, room_from(at, author_x), COLOR_TEXT, "%s   ",
                    stroke->author);
    if (stroke->line)
        canvas_text(c, x, at->y, room_from(at, x), COLOR_DIM, "line %" PRIu32, stroke->line);
}

static void paint_pixel(column *at, const pixel_facts *p)
{
    canvas *c = at->canvas;
    int x = heading(at, "Pixel"), end = at->y + (1 + FACT_STROKES) * canvas_line(c);
    if (p->found) {
        x = paint_swatch(at, x, p->color);
        x = canvas_text(c, x, at->y, room_from(at, x), COLOR_TEXT,
                        "%d, %d      #%06" PRIX32 "      alpha %" PRIu32 "      tag %" PRIu32
                        "      stencil %" PRIu32 "      ",
                        p->x, p->y, p->color & 0xFFFFFF, p->color >> 24, p->tag, p->stencil);
    } else {
        canvas_text(c, x, at->y, room_from(at, x), COLOR_DIM,
                    "Ctrl+click the screen to see what drew a pixel");
    }
    if (p->shape_count > p->stroke_count)
        canvas_text(c, x, at->y, room_from(at, x), COLOR_DIM, "%zu of %zu shapes", p->stroke_count,
                    p->shape_count);
    for (size_t i = 0; i < p->stroke_count; i++) {
        at->y += canvas_line(c);
        paint_stroke(at, &p->strokes[i]);
    }
    at->y = end;
}

static void paint_findings(column *at, const facts *f)
{
    canvas *c = at->canvas;
    int left = heading(at, "Diagnostics"), line = canvas_line(c);
    if (!f->finding_count)
        canvas_text(c, left, at->y, room_from(at, left), COLOR_DIM, "none");
    if (f->finding_count > FACT_FINDINGS)
        canvas_text(c, at->x, at->y + line, left - at->x, COLOR_DIM, "%d of %zu", FACT_FINDINGS,
                    f->finding_count);
    int lines = f->finding_count > 1 ? FINDING_LINES / FACT_FINDINGS : FINDING_LINES;
    for (size_t i = 0; i < f->finding_count && i < FACT_FINDINGS; i++) {
        const finding_fact *finding = &f->findings[i];
        int x = canvas_text(c, left, at->y, room_from(at, left),
                            finding->error ? COLOR_BAD : COLOR_WARNING, "%s   ", finding->label);
        SDL_Rect box = {x, at->y, room_from(at, x), lines * line};
        int height = canvas_paragraph(c, box, COLOR_TEXT, finding->message);
        at->y += SDL_max(height, line);
    }
}

void inspector_paint(canvas *c, const showing *s, const requests *asked, const layout *l)
{
    paint_costs(c, &s->facts, l);
    canvas_fill(c, l->panel, COLOR_PANEL);
    canvas_fill(c, (SDL_Rect){0, l->panel.y, l->panel.w, canvas_units(c, 1)}, COLOR_RULE);
    int margin = canvas_units(c, MARGIN);
    column at = {c, margin, l->panel.y + canvas_units(c, GAP + 1), l->panel.w - 2 * margin};
    paint_status(&at, s, asked);
    rule(&at);
    paint_meters(&at, &s->facts);
    rule(&at);
    paint_pixel(&at, &s->facts.pixel);
    rule(&at);
    paint_findings(&at, &s->facts);
}
