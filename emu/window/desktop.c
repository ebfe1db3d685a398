#include "emu/window/desktop.h"

#include "emu/board/files.h"
#include "emu/board/report.h"
#include "emu/board/threads.h"
#include "emu/window/paint.h"
#include "emu/window/speaker.h"

#include <semaphore.h>
#include <stdlib.h>
#include <time.h>

enum {
    FIRST_WIDTH = 480, /* the chips' own, until there is a frame */
    FIRST_HEIGHT = 272,
    LEAST_SIZE = 64,
    DENSE_DESKTOP_HEIGHT = 2000,
    FIRST_FRAME_MS = 400, /* the window waits this long to open at its true size */
    INPUT_PERIOD_NS = 10000000,
};

struct desktop {
    exchange *shared;
    char name[128];
    pthread_t thread;
    sem_t started, woken;
    bool opened;

    /* The rest belongs to the thread. */
    bool initialized;
    SDL_Window *window;
    Uint32 created; /* by SDL_GetTicks() */
    SDL_Rect room;  /* of the desktop, in the window's units */
    canvas canvas;
    speaker speaker;
    showing showing;
    requests asked;
    controls controls;
    layout_wish fitted; /* what the window was last sized for */
};

static bool is_real_display(void)
{
    /* SDL falls back on these when the display named cannot be reached. */
    const char *driver = SDL_GetCurrentVideoDriver(), *chosen = SDL_getenv("SDL_VIDEODRIVER");
    if ((chosen && *chosen) ||
        (SDL_strcmp(driver, "offscreen") != 0 && SDL_strcmp(driver, "dummy") != 0))
        return true;
    SDL_SetError("the display does not answer");
    return false;
}

/* The window may have been moved to another display. */
static void measure_desktop(desktop *d)
{
    if (SDL_GetDisplayUsableBounds(SDL_GetWindowDisplayIndex(d->window), &d->room) != 0)
        d->room = (SDL_Rect){0, 0, 1024, 768};
}

static bool create(desktop *d)
{
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_TOUCH_MOUSE_EVENTS, "0");
    d->initialized = SDL_InitSubSystem(SDL_INIT_VIDEO) == 0;
    if (!d->initialized || !is_real_display())
        return false;
    SDL_StopTextInput(); /* or an input method would take the keys */
    d->window = SDL_CreateWindow(
        "eveline", SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED, FIRST_WIDTH, FIRST_HEIGHT,
        SDL_WINDOW_HIDDEN | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    if (!d->window || !canvas_open(&d->canvas, d->window))
        return false;
    d->created = SDL_GetTicks();
    SDL_SetWindowMinimumSize(d->window, LEAST_SIZE, LEAST_SIZE);
    measure_desktop(d);
    return true;
}

static void destroy(desktop *d)
{
    speaker_close(&d->speaker);
    canvas_close(&d->canvas);
    if (d->window)
        SDL_DestroyWindow(d->window);
    /* SDL counts the users of each subsystem, and the firmware may be one. */
    if (d->initialized)
        SDL_QuitSubSystem(SDL_INIT_VIDEO);
    if (!SDL_WasInit(0))
        SDL_Quit();
}

static layout_wish wish_of(const desktop *d)
{
    const showing *s = &d->showing;
    return (layout_wish){
        .width = s->width ? s->width : FIRST_WIDTH,
        .height = s->width ? s->height : FIRST_HEIGHT,
        .inspecting = d->asked.inspecting,
        .lines_vertical = d->asked.inspecting && s->facts.lines_vertical,
        /* X11 has no scale of its own, but shows by its size that a desktop is dense. */
        .unit = d->room.h >= DENSE_DESKTOP_HEIGHT ? 2 : 1,
    };
}

/* A window that would grow off the desktop is moved. */
static void resize(desktop *d, SDL_Point size)
{
    SDL_Point old;
    SDL_GetWindowPosition(d->window, &old.x, &old.y);
    SDL_SetWindowSize(d->window, size.x, size.y);
    int x = SDL_max(d->room.x, SDL_min(old.x, d->room.x + d->room.w - size.x));
    int y = SDL_max(d->room.y, SDL_min(old.y, d->room.y + d->room.h - size.y));
    if (x < old.x || y < old.y)
        SDL_SetWindowPosition(d->window, SDL_min(x, old.x), SDL_min(y, old.y));
}

/* The window follows the resolution, and makes room for the inspector. */
static void fit_window(desktop *d)
{
    layout_wish wish = wish_of(d), old = d->fitted;
    bool same_screen = wish.width == old.width && wish.height == old.height;
    if (same_screen && wish.inspecting == old.inspecting &&
        wish.lines_vertical == old.lines_vertical)
        return;
    SDL_Point size, room = {d->room.w, d->room.h};
    SDL_GetWindowSize(d->window, &size.x, &size.y);
    float scale = same_screen ? layout_arrange(&old, size).scale : layout_first_scale(&wish, room);
    size = layout_window_size(&wish, scale, room);
    d->fitted = wish;
    if (!(SDL_GetWindowFlags(d->window) & (SDL_WINDOW_MAXIMIZED | SDL_WINDOW_FULLSCREEN)))
        resize(d, size);
    if (!old.width)
        SDL_SetWindowPosition(d->window, d->room.x + SDL_max(room.x - size.x, 0) / 2,
                              d->room.y + SDL_max(room.y - size.y, 0) / 2);
    SDL_ShowWindow(d->window);
}

static void set_title(const desktop *d)
{
    char title[256], size[32] = "", view[32] = "";
    if (d->showing.width)
        SDL_snprintf(size, sizeof size, " %dx%d", d->showing.width, d->showing.height);
    if (d->asked.view != EVELINE_VIEW_PANEL)
        SDL_snprintf(view, sizeof view, ", %s view", controls_view_name(d->asked.view));
    SDL_snprintf(title, sizeof title, "%s - %s%s%s%s - eveline (F1 for keys)", d->name,
                 d->showing.part, size, view, d->asked.paused ? ", paused" : "");
    if (SDL_strcmp(title, SDL_GetWindowTitle(d->window)) != 0)
        SDL_SetWindowTitle(d->window, title);
}

static void redraw(desktop *d)
{
    set_title(d);
    fit_window(d);
    controls *c = &d->controls;
    SDL_Point pixels;
    SDL_GetWindowSize(d->window, &c->window_size.x, &c->window_size.y);
    if (SDL_GetRendererOutputSize(d->canvas.renderer, &pixels.x, &pixels.y) != 0)
        pixels = c->window_size;
    layout_wish wish = wish_of(d);
    wish.unit *= (float)pixels.x / (float)c->window_size.x;
    c->layout = layout_arrange(&wish, pixels);
    layout_zoom(&c->layout, c->zoom, c->zoom_center);
    paint_window(&d->canvas, &d->showing, &d->asked, c);
}

/* Call with the lock. Returns whether anything that shows may have changed. */
static bool take_news(desktop *d)
{
    exchange *shared = d->shared;
    if (!shared->news)
        return false;
    d->showing = shared->showing;
    if (shared->pixels_fresh)
        canvas_load_picture(&d->canvas, shared->pixels, d->showing.width, d->showing.height);
    shared->news = shared->pixels_fresh = false;
    return true;
}

static bool handle(desktop *d, const SDL_Event *event)
{
    exchange *shared = d->shared;
    pthread_mutex_lock(&shared->lock);
    bool changed = controls_handle(&d->controls, &shared->requests, event);
    if (event->type == SDL_RENDER_DEVICE_RESET) {
        canvas_drop_textures(&d->canvas);
        shared->pixels_fresh = shared->pixels;
        shared->news = true;
    }
    pthread_mutex_unlock(&shared->lock);
    if (event->type == SDL_WINDOWEVENT && event->window.event == SDL_WINDOWEVENT_MOVED)
        measure_desktop(d);
    return changed || event->type == SDL_WINDOWEVENT || event->type == SDL_RENDER_TARGETS_RESET;
}

/* Not SDL_WaitEvent() and SDL_PushEvent(). On X11 the second sends the window a message over
 * another connection, and if that arrives after the window has closed, Xlib ends the process. */
static void rest(desktop *d)
{
    struct timespec until;
    clock_gettime(CLOCK_MONOTONIC, &until);
    until.tv_nsec += INPUT_PERIOD_NS;
    until.tv_sec += until.tv_nsec / (long)BOARD_SECOND;
    until.tv_nsec %= (long)BOARD_SECOND;
    sem_clockwait(&d->woken, CLOCK_MONOTONIC, &until);
}

/* Returns false when the board has closed. */
static bool turn(desktop *d)
{
    bool changed = false;
    SDL_Event event;
    rest(d);
    while (SDL_PollEvent(&event))
        changed |= handle(d, &event);

    pthread_mutex_lock(&d->shared->lock);
    changed |= take_news(d);
    d->asked = d->shared->requests;
    bool closing = d->shared->closing, sounding = d->shared->sounding;
    pthread_mutex_unlock(&d->shared->lock);
    if (closing)
        return false;
    if (sounding)
        speaker_open_once(&d->speaker, d->shared);
    bool shown = d->fitted.width;
    if (shown ? changed : d->showing.width || SDL_GetTicks() - d->created > FIRST_FRAME_MS)
        redraw(d);
    return true;
}

static void *run(void *self)
{
    desktop *d = self;
    bool open = d->opened = create(d);
    if (!open)
        report_note("running headless: no window can be opened: %s", SDL_GetError());
    sem_post(&d->started);
    while (open)
        open = turn(d);
    destroy(d);
    return NULL;
}

static void join(desktop *d)
{
    pthread_join(d->thread, NULL);
    sem_destroy(&d->started);
    sem_destroy(&d->woken);
    free(d);
}

desktop *desktop_open(exchange *shared, const char *title)
{
    desktop *d = calloc(1, sizeof *d);
    if (d) {
        d->shared = shared;
        snprintf(d->name, sizeof d->name, "%s", file_name_of(title));
        sem_init(&d->started, 0, 0);
        sem_init(&d->woken, 0, 0);
    }
    if (!d || !thread_start(&d->thread, run, d)) {
        report_note("running headless: the window's thread cannot be started");
        free(d);
        return NULL;
    }
    while (sem_wait(&d->started) != 0) /* a signal broke in */
        continue;
    if (d->opened)
        return d;
    join(d);
    return NULL;
}

void desktop_wake(desktop *d)
{
    sem_post(&d->woken);
}

void desktop_close(desktop *d)
{
    pthread_mutex_lock(&d->shared->lock);
    d->shared->closing = true;
    pthread_mutex_unlock(&d->shared->lock);
    desktop_wake(d);
    join(d);
}
