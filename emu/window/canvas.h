/* Drawing in the window: boxes, the screen's picture, and text in the chips' own ROM fonts. */
#ifndef EMU_WINDOW_CANVAS_H
#define EMU_WINDOW_CANVAS_H

#include "emu/window/layout.h"
#include "emu/window/typeface.h"

#include <SDL.h>

/* Colours are 0xAARRGGBB. */
#define COLOR_BACKDROP 0xFF101216U
#define COLOR_PANEL 0xFF1C2027U
#define COLOR_RULE 0xFF343B47U
#define COLOR_TEXT 0xFFE8EBF0U
#define COLOR_DIM 0xFF98A2B3U
#define COLOR_ACCENT 0xFF6CB6FFU
#define COLOR_GOOD 0xFF4CC38AU
#define COLOR_WARNING 0xFFF5B84BU
#define COLOR_BAD 0xFFFF6B63U

typedef struct {
    SDL_Renderer *renderer;
    SDL_Texture *picture, *enlarged;
    float unit;
    typeface face;
} canvas;

/* False, with SDL's error set, on failure. */
bool canvas_open(canvas *c, SDL_Window *window);
void canvas_close(canvas *c);
void canvas_drop_textures(canvas *c);

void canvas_load_picture(canvas *c, const uint32_t *pixels, int width, int height);
void canvas_draw_picture(canvas *c, const layout *l);

void canvas_begin(canvas *c, float unit);

/* A length at ordinary density, in pixels; and the distance between lines of text. */
int canvas_units(const canvas *c, int length);
int canvas_line(const canvas *c);

void canvas_fill(canvas *c, SDL_Rect box, uint32_t color);
void canvas_frame(canvas *c, SDL_Rect box, int thickness, uint32_t color);

/* One line, which ends in dots if it is wider than `room`. Returns the x at which it ends. */
int canvas_text(canvas *c, int x, int y, int room, uint32_t color, const char *format, ...)
    __attribute__((format(printf, 6, 7)));

/* Wraps text into a box, and returns the height that it takes. A colour of 0 only measures. */
int canvas_paragraph(canvas *c, SDL_Rect box, uint32_t color, const char *text);

#endif
