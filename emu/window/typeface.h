/* One of the chips' smooth ROM fonts as a texture, so that the window needs no font of its own. */
#ifndef EMU_WINDOW_TYPEFACE_H
#define EMU_WINDOW_TYPEFACE_H

#include <SDL.h>

enum {
    TYPEFACE_CODES = 128
};

typedef struct {
    SDL_Texture *glyphs; /* NULL if loading failed; nothing is drawn then */
    int width, height;   /* of a cell */
    uint8_t advances[TYPEFACE_CODES];
} typeface;

/* The largest font that is no taller than that, or else the smallest. */
void typeface_load(typeface *face, SDL_Renderer *renderer, int height);

/* Text is UTF-8, and each character beyond ASCII shows as a question mark. */
int typeface_width(const typeface *face, const char *text, size_t length);

/* How many bytes of the text fit. */
size_t typeface_fit(const typeface *face, const char *text, size_t length, int room);

/* Returns the x at which the text ends. */
int typeface_draw(const typeface *face, SDL_Renderer *renderer, SDL_Point at, uint32_t color,
                  const char *text, size_t length);

#endif
