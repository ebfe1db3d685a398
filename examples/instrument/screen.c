#include "screen.h"

#include "eve.h"

#include <stdio.h>

enum {
    COLOR_TOP = 0x1B2433,
    COLOR_BOTTOM = 0x0B0F16,
    COLOR_PLOT = 0x070B11,
    COLOR_CARD = 0x1E2838,
    COLOR_GROOVE = 0x36455C,
    COLOR_TEXT = 0xF1F5F9,
    COLOR_DIM = 0x8FA0B8,
    COLOR_HELD = 0xFBBF24,
    OPAQUE = 255,
};

enum {
    FONT_SMALL = 26,
    FONT_LABEL = 27,
    FONT_BUTTON = 28,
    FONT_TITLE = 29,
    FONT_READOUT = 31
};

enum {
    SUB = 16, /* vertices to a pixel */
    CORNER = 10,
    GAP = 12,
    PLOT_MICROSECONDS = 10000,
    PLOT_COLUMNS = 10,
    PLOT_ROWS = 6,
    PLOT_STEP = 2, /* pixels between the trace's points */
    DIAL_RADIUS = 52,
    NOTES = HIGHEST_NOTE - LOWEST_NOTE,
};

typedef struct {
    int x, y, width, height;
} box;

static const box plot_card = {20, 64, 540, 272}, plot = {40, 100, 500, 216};
static const box dial_card = {572, 64, 208, 272};
static const box wave_row = {20, 348, 540, 50}, level_card = {20, 410, 540, 50};
static const box sound_card = {572, 348, 208, 50}, hold_card = {572, 410, 208, 50};

static const struct {
    const char *name;
    uint32_t color;
} waves[WAVES] = {
    [WAVE_SINE] = {"Sine", 0x38D9F5},
    [WAVE_SQUARE] = {"Square", 0x6EE7A0},
    [WAVE_TRIANGLE] = {"Triangle", 0xFFB454},
    [WAVE_SAWTOOTH] = {"Sawtooth", 0xF78FD0},
};

static void vertex(int x, int y)
{
    dl_vertex(x * SUB, y * SUB);
}

static void card(box b, uint32_t color)
{
    dl_color(color, OPAQUE);
    dl_line_width(CORNER * SUB);
    dl_begin(RECTS);
    vertex(b.x + CORNER, b.y + CORNER);
    vertex(b.x + b.width - CORNER, b.y + b.height - CORNER);
}

static void label(int x, int y, int font, int options, uint32_t color, const char *text)
{
    dl_color(color, OPAQUE);
    cmd_text(x, y, font, options | OPT_CENTERY, text);
}

static void draw_header(const generator *g)
{
    const int middle = 33, right = SCREEN_WIDTH - 24;
    label(24, middle, FONT_TITLE, 0, COLOR_TEXT, "Signal generator");
    label(right - 20, middle, FONT_LABEL, OPT_RIGHTX, COLOR_DIM, g->held ? "Stopped" : "Running");
    dl_color(g->held ? COLOR_HELD : waves[g->wave].color, OPAQUE);
    dl_point_size(5 * SUB);
    dl_begin(POINTS);
    vertex(right - 5, middle);
}

static void draw_grid(void)
{
    dl_color(COLOR_GROOVE, 130);
    dl_line_width(SUB * 3 / 4);
    dl_begin(LINES);
    for (int i = 0; i <= PLOT_COLUMNS; i++) {
        vertex(plot.x + plot.width * i / PLOT_COLUMNS, plot.y);
        vertex(plot.x + plot.width * i / PLOT_COLUMNS, plot.y + plot.height);
    }
    for (int i = 0; i <= PLOT_ROWS; i++) {
        vertex(plot.x, plot.y + plot.height * i / PLOT_ROWS);
        vertex(plot.x + plot.width, plot.y + plot.height * i / PLOT_ROWS);
    }
}

/* Full level is 5 V from peak to peak, at a volt to each row. */
static void draw_trace(const generator *g, int radius, int alpha)
{
    int64_t turns = (int64_t)signal_millihertz(g->note) * PLOT_MICROSECONDS * TURN / 1000000000;
    int swing = plot.height * SUB * 5 / PLOT_ROWS / 2 * g->level / FULL_LEVEL;
    dl_color(waves[g->wave].color, alpha);
    dl_line_width(radius);
    dl_begin(LINE_STRIP);
    for (int x = 0; x <= plot.width; x += PLOT_STEP) {
        int value = signal_at(g->wave, g->phase + (uint32_t)(turns * x / plot.width));
        dl_vertex((plot.x + x) * SUB, (plot.y + plot.height / 2) * SUB - value * swing / PEAK);
    }
}

static void draw_plot(const generator *g)
{
    char text[32];
    int period = 1000000000 / signal_millihertz(g->note), centivolts = 5 * g->level;
    int y = (plot_card.y + plot.y) / 2 + 1;
    card(plot_card, COLOR_PLOT);
    snprintf(text, sizeof text, "Period %d.%02d ms", period / 1000, period % 1000 / 10);
    label(plot.x, y, FONT_SMALL, 0, COLOR_TEXT, text);
    snprintf(text, sizeof text, "%d.%02d Vpp", centivolts / 100, centivolts % 100);
    label(plot.x + 130, y, FONT_SMALL, 0, COLOR_TEXT, text);
    label(plot.x + plot.width, y, FONT_SMALL, OPT_RIGHTX, COLOR_DIM, "1 V, 1 ms / div");
    draw_grid();
    draw_trace(g, 5 * SUB, 14); /* its glow */
    draw_trace(g, SUB * 3 / 2, OPAQUE);
}

static int angle_of(int note)
{
    return DIAL_FIRST + (note - LOWEST_NOTE) * DIAL_SWEEP / NOTES;
}

static void draw_dial(const generator *g)
{
    char text[32];
    int x = dial_card.x + dial_card.width / 2, y = dial_card.y + 128;
    int ring = (DIAL_RADIUS + 20) * SUB;
    card(dial_card, COLOR_CARD);
    label(x, dial_card.y + 26, FONT_LABEL, OPT_CENTER, COLOR_DIM, "Frequency");
    snprintf(text, sizeof text, "%d Hz", (signal_millihertz(g->note) + 500) / 1000);
    label(x, y + 102, FONT_READOUT, OPT_CENTER, COLOR_TEXT, text);

    dl_tag(TAG_FREQUENCY);
    dl_color(waves[g->wave].color, OPAQUE);
    dl_point_size(3 * SUB);
    dl_begin(POINTS);
    for (int note = LOWEST_NOTE; note <= HIGHEST_NOTE; note++) {
        if (note == g->note + 1)
            dl_color(COLOR_GROOVE, OPAQUE);
        dl_vertex(x * SUB - ring * signal_at(WAVE_SINE, angle_of(note)) / PEAK,
                  y * SUB + ring * signal_at(WAVE_SINE, angle_of(note) + TURN / 4) / PEAK);
    }
    dl_color(COLOR_TEXT, OPAQUE);
    cmd_colors(COLOR_GROOVE, COLOR_GROOVE);
    cmd_dial(x, y, DIAL_RADIUS, OPT_FLAT, angle_of(g->note));
    cmd_track(x, y, 1, 1, TAG_FREQUENCY);
    dl_tag(TAG_NONE);
}

static void draw_wave_buttons(const generator *g)
{
    box b = wave_row;
    b.width = (wave_row.width + GAP) / WAVES - GAP;
    for (int wave = 0; wave < WAVES; wave++, b.x += b.width + GAP) {
        bool chosen = wave == (int)g->wave;
        dl_tag(TAG_WAVE + wave);
        card(b, chosen ? waves[wave].color : COLOR_CARD);
        label(b.x + b.width / 2, b.y + b.height / 2, FONT_BUTTON, OPT_CENTER,
              chosen ? COLOR_PLOT : COLOR_TEXT, waves[wave].name);
    }
    dl_tag(TAG_NONE);
}

static void draw_level(const generator *g)
{
    char text[16];
    int middle = level_card.y + level_card.height / 2;
    box slider = {level_card.x + 100, middle - 5, 340, 10};
    card(level_card, COLOR_CARD);
    label(level_card.x + 20, middle, FONT_LABEL, 0, COLOR_DIM, "Level");
    snprintf(text, sizeof text, "%d %%", g->level);
    label(level_card.x + level_card.width - 20, middle, FONT_BUTTON, OPT_RIGHTX, COLOR_TEXT, text);

    dl_tag(TAG_LEVEL);
    /* A finger is wider than the slider. */
    card((box){slider.x - 16, level_card.y + 2, slider.width + 32, level_card.height - 4},
         COLOR_CARD);
    dl_color(waves[g->wave].color, OPAQUE);
    cmd_colors(COLOR_TEXT, COLOR_GROOVE);
    cmd_slider(slider.x, slider.y, slider.width, slider.height, OPT_FLAT, g->level, FULL_LEVEL);
    cmd_track(slider.x, slider.y, slider.width, slider.height, TAG_LEVEL);
    dl_tag(TAG_NONE);
}

static void draw_switch(const generator *g, box b, int tag, const char *name, bool on)
{
    dl_tag(tag);
    card(b, COLOR_CARD);
    label(b.x + 20, b.y + b.height / 2, FONT_LABEL, 0, COLOR_DIM, name);
    dl_color(on ? COLOR_PLOT : COLOR_TEXT, OPAQUE);
    cmd_colors(COLOR_TEXT, on ? waves[g->wave].color : COLOR_GROOVE);
    cmd_toggle(b.x + b.width - 68, b.y + b.height / 2 - 7, 36, FONT_LABEL, OPT_FLAT, on,
               "off\377on");
    dl_tag(TAG_NONE);
}

void screen_draw(const generator *g)
{
    eve_begin_frame();
    dl_tag(TAG_NONE);
    cmd_gradient(0, COLOR_TOP, SCREEN_HEIGHT, COLOR_BOTTOM);
    draw_header(g);
    draw_plot(g);
    draw_dial(g);
    draw_wave_buttons(g);
    draw_level(g);
    draw_switch(g, sound_card, TAG_SOUND, "Sound", g->sounding);
    draw_switch(g, hold_card, TAG_HOLD, "Hold", g->held);
    eve_end_frame();
}
