/* The window module, on the board's side: every few virtual milliseconds it waits for real time,
 * passes on what the person did, and hands the window what there is to show. */
#include "emu/board/picture.h"
#include "emu/board/report.h"
#include "emu/board/wallclock.h"
#include "emu/window/desktop.h"
#include "emu/window/pace.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define TICK (4 * BOARD_MS)
#define STEP_TICK (BOARD_MS / 4)
#define PAUSED_TICK (15 * BOARD_MS) /* this and the next two are real time */
#define FACT_PERIOD (100 * BOARD_MS)
#define NOTICE_TIME (3000 * BOARD_MS)

typedef struct {
    board *board;
    desktop *desktop;
    exchange shared;
    pace pace;
    finger_state fingers;
    fact_finder finder;
    unsigned fitting; /* of the chip that all this is about */

    bool current; /* the window has the picture with this serial and view */
    uint64_t serial;
    eveline_view view;
    pixel_pick pick;
    uint64_t facts_due, notice_until;
    bool stepping;
    uint64_t step_frame;
} window;

static void lock(window *w)
{
    pthread_mutex_lock(&w->shared.lock);
}

/* Wakes the window if there is news. */
static void unlock(window *w, bool news)
{
    bool wake = news && !w->shared.news;
    w->shared.news |= news;
    pthread_mutex_unlock(&w->shared.lock);
    if (wake)
        desktop_wake(w->desktop);
}

static bool replace_text(char *text, size_t size, const char *with)
{
    bool differs = strncmp(text, with, size - 1) != 0;
    if (differs)
        snprintf(text, size, "%s", with);
    return differs;
}

/* Small tags and stencil values are all but black as greys. */
static uint32_t false_color(uint32_t grey)
{
    uint32_t value = grey & 0xFF;
    uint32_t red = value * 97 + 60, green = value * 151, blue = value * 53 + 200;
    return value ? 0xFF404040 + ((red % 192) << 16 | (green % 192) << 8 | blue % 192) : 0xFF000000;
}

static bool store_picture(exchange *shared, const uint32_t *pixels, int width, int height,
                          eveline_view view)
{
    size_t count = (size_t)width * (size_t)height;
    uint32_t *copy = realloc(shared->pixels, count * sizeof *copy);
    if (!copy)
        return false;
    memcpy(copy, pixels, count * sizeof *copy);
    if (view == EVELINE_VIEW_TAG || view == EVELINE_VIEW_STENCIL)
        for (size_t i = 0; i < count; i++)
            copy[i] = false_color(copy[i]);
    shared->pixels = copy;
    shared->showing.width = width;
    shared->showing.height = height;
    return true;
}

static void show_picture(window *w, eveline_view view)
{
    eveline *chip = w->board->chip;
    showing *s = &w->shared.showing;
    uint64_t serial = eveline_get(chip, EVELINE_SCREEN_SERIAL);
    if (w->current && serial == w->serial && view == w->view)
        return;
    int width, height;
    const uint32_t *pixels = eveline_screen(chip, view, &width, &height);
    const char *absence = pixels ? "" : board_why_no_frame(w->board);
    lock(w);
    w->current = pixels && store_picture(&w->shared, pixels, width, height, view);
    w->shared.pixels_fresh = w->current;
    bool news = replace_text(s->absence, sizeof s->absence, absence);
    news |= replace_text(s->part, sizeof s->part, eveline_part_of(chip).name);
    unlock(w, news || w->current);
    w->serial = serial;
    w->view = view;
}

static void show_facts(window *w, pixel_pick pick)
{
    bool moved = pick.active != w->pick.active || pick.x != w->pick.x || pick.y != w->pick.y;
    if (!moved && wallclock_now() < w->facts_due)
        return;
    facts_gather(&w->finder, w->board, pick);
    w->pick = pick;
    w->facts_due = wallclock_now() + FACT_PERIOD;
    lock(w);
    w->shared.showing.facts = w->finder.facts;
    unlock(w, true);
}

static void save_screenshot(window *w, eveline_view view, char *notice)
{
    char name[32], error[PICTURE_ERROR_SIZE];
    unsigned number = 0;
    do
        snprintf(name, sizeof name, "eveline-%03u.png", ++number);
    while (access(name, F_OK) == 0);
    int width, height;
    const uint32_t *pixels = eveline_screen(w->board->chip, view, &width, &height);
    if (!pixels)
        snprintf(notice, NOTICE_SIZE, "there is no frame to save yet");
    else if (picture_write(name, pixels, width, height, error))
        snprintf(notice, NOTICE_SIZE, "saved %s", name);
    else
        snprintf(notice, NOTICE_SIZE, "cannot write %s: %.140s", name, error);
}

static void take_screenshot(window *w, eveline_view view)
{
    char notice[NOTICE_SIZE];
    save_screenshot(w, view, notice);
    report_note("%s", notice);
    w->notice_until = wallclock_now() + NOTICE_TIME;
    lock(w);
    memcpy(w->shared.showing.notice, notice, sizeof notice);
    unlock(w, true);
}

static void follow_chip(window *w)
{
    if (w->fitting != w->board->fittings) {
        w->fitting = w->board->fittings;
        w->current = false;
        w->fingers = (finger_state){0};
        memset(&w->finder, 0, sizeof w->finder);
    }
    facts_follow(&w->finder, w->board->chip);
}

/* One exchange with the window. Returns whether the chip may run on. */
static bool serve(window *w)
{
    board *b = w->board;
    requests *asked = &w->shared.requests;
    showing *s = &w->shared.showing;
    lock(w);
    if (b->options.hands_off)
        asked->touches.count = 0;
    fingers_deliver(&asked->touches, &w->fingers, b);
    if (asked->quit)
        board_end(b, STATUS_OK);
    if (asked->steps && !w->stepping) {
        asked->steps--;
        w->stepping = true;
        w->step_frame = eveline_get(b->chip, EVELINE_FRAMES);
    }
    bool running = !asked->paused || w->stepping, inspecting = asked->inspecting;
    bool screenshot = asked->screenshots, wanted = !w->shared.pixels_fresh;
    asked->screenshots -= screenshot;
    eveline_view view = asked->view;
    pixel_pick pick = asked->pick;
    bool news = replace_text(s->message, sizeof s->message, b->message);
    if (*s->notice && wallclock_now() > w->notice_until)
        news |= replace_text(s->notice, sizeof s->notice, "");
    unlock(w, news);

    /* A frame is drawn only once the window has taken the last, so a slow one just skips some. */
    if (wanted && !b->held)
        show_picture(w, view);
    if (inspecting && !b->held)
        show_facts(w, pick);
    if (screenshot)
        take_screenshot(w, view);
    return running;
}

static uint64_t attend(void *self)
{
    window *w = self;
    board *b = w->board;
    uint64_t now = board_time(b);
    if (b->hurried) {
        lock(w);
        if (w->shared.requests.quit)
            board_end(b, STATUS_OK);
        unlock(w, false);
        pace_restart(&w->pace, now);
        return now + TICK;
    }
    follow_chip(w);
    /* While nothing is scanned out, a step lasts one tick. */
    if (eveline_get(b->chip, EVELINE_FRAMES) != w->step_frame ||
        !eveline_get(b->chip, EVELINE_FRAME_NS))
        w->stepping = false;
    pace_keep(&w->pace, now);
    while (!serve(w) && !board_over(b)) {
        pace_sleep(PAUSED_TICK);
        pace_restart(&w->pace, now);
    }
    return now + (w->stepping ? STEP_TICK : TICK);
}

static void hear(void *self, const int16_t *samples, size_t count)
{
    window *w = self;
    if (w->board->hurried)
        return;
    lock(w);
    bool was_sounding = w->shared.sounding;
    for (size_t i = 0; i < count && !w->shared.sounding; i++)
        w->shared.sounding = samples[i];
    bool sounding = w->shared.sounding;
    unlock(w, sounding != was_sounding);
    if (!sounding)
        return;
    pthread_mutex_lock(&w->shared.sound_lock);
    playout_put(&w->shared.playout, samples, count);
    pthread_mutex_unlock(&w->shared.sound_lock);
}

static void close_window(void *self)
{
    window *w = self;
    if (w->desktop)
        desktop_close(w->desktop);
    pthread_mutex_destroy(&w->shared.lock);
    pthread_mutex_destroy(&w->shared.sound_lock);
    free(w->shared.pixels);
    free(w);
}

static void *open_window(board *b, const char *title)
{
    window *w = calloc(1, sizeof *w);
    if (!w) {
        report_note("running headless: there is not enough memory for a window");
        return NULL;
    }
    w->board = b;
    w->shared.requests.view = EVELINE_VIEW_PANEL;
    pthread_mutex_init(&w->shared.lock, NULL);
    pthread_mutex_init(&w->shared.sound_lock, NULL);
    w->desktop = desktop_open(&w->shared, title);
    if (!w->desktop || !board_attend(b, attend, w, board_time(b))) {
        close_window(w);
        return NULL;
    }
    pace_restart(&w->pace, board_time(b));
    return w;
}

const board_module eveline_module = {open_window, close_window, hear};
