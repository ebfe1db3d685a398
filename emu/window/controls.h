/* What the keys, the mouse and a touch screen do. */
#ifndef EMU_WINDOW_CONTROLS_H
#define EMU_WINDOW_CONTROLS_H

#include "emu/window/exchange.h"
#include "emu/window/layout.h"

#include <SDL_events.h>

typedef enum {
    HOLDER_NONE,
    HOLDER_MOUSE,
    HOLDER_PIN, /* left in place by the right button */
    HOLDER_TOUCH
} holder_kind;

typedef struct {
    holder_kind kind;
    SDL_TouchID device;
    SDL_FingerID id;
    SDL_Point at; /* on the screen */
} finger_holder;

typedef struct {
    layout layout;
    SDL_Point window_size; /* in the units of mouse events */
    SDL_Point pointer;     /* in the window's pixels */
    bool control_held;     /* as of the event in hand; SDL_GetModState() runs ahead of the queue */
    bool help;
    int zoom;
    SDL_Point zoom_center;
    finger_holder fingers[FINGERS];
} controls;

/* Returns whether the window needs redrawing. */
bool controls_handle(controls *c, requests *asked, const SDL_Event *event);

const char *controls_view_name(eveline_view view);

/* The lines of the help. False past the last. */
bool controls_help_at(size_t index, const char **keys, const char **meaning);

#endif
