/* Where the picture and the inspector's parts lie in a window. */
#ifndef EMU_WINDOW_LAYOUT_H
#define EMU_WINDOW_LAYOUT_H

#include <SDL_rect.h>
#include <stdbool.h>

typedef struct {
    int width, height; /* of the screen */
    bool inspecting;
    bool lines_vertical; /* the cost bar lies below the picture, not to its right */
    float unit;          /* the size of a pixel of ordinary density */
} layout_wish;

typedef struct {
    SDL_Point size, screen; /* of the window and the screen */
    float unit;
    SDL_Rect view;       /* the part of the window that shows the screen */
    SDL_Point origin;    /* of the screen, outside `view` when zoomed */
    float scale;         /* of the screen */
    SDL_Rect bar, panel; /* empty unless inspecting */
} layout;

/* A whole number that makes a comfortable window on a desktop of that size. */
float layout_first_scale(const layout_wish *wish, SDL_Point desktop);

/* The size that shows the screen at that scale, or less if the desktop is too small. */
SDL_Point layout_window_size(const layout_wish *wish, float scale, SDL_Point desktop);

layout layout_arrange(const layout_wish *wish, SDL_Point size);

/* Doubles the scale `zoom` times, with the screen's pixel `center` staying in its place. */
void layout_zoom(layout *l, int zoom, SDL_Point center);

/* From the window's pixels to the nearest of the screen's, and from a box of the screen back. */
SDL_Point layout_to_screen(const layout *l, SDL_Point point);
SDL_Rect layout_to_window(const layout *l, SDL_Rect box);

#endif
