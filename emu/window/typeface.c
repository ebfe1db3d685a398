#include "emu/window/typeface.h"

#include "core/rom_layout.h"
#include "emu/board/lookup.h"

#include <eveline/inspect.h>
#include <stdlib.h>

enum {
    LARGEST_FONT = 31,
    COLUMNS = 16, /* of the texture */
    LONGEST_ROW = 64,
};

static SDL_Rect cell_of(const typeface *face, int code)
{
    return (SDL_Rect){code % COLUMNS * face->width, code / COLUMNS * face->height, face->width,
                      face->height};
}

static void unpack(const typeface *face, eveline *chip, uint32_t metrics, uint32_t *pixels)
{
    uint32_t stride = lookup_word(chip, metrics + ROM_FONT_STRIDE);
    uint32_t glyphs = lookup_word(chip, metrics + ROM_FONT_GLYPHS);
    for (int code = ' '; code < TYPEFACE_CODES; code++) {
        SDL_Rect cell = cell_of(face, code);
        for (int y = 0; y < cell.h; y++) {
            uint8_t row[LONGEST_ROW];
            eveline_peek(chip, glyphs + (code * cell.h + y) * stride, row, sizeof row);
            uint32_t *to = pixels + (cell.y + y) * COLUMNS * cell.w + cell.x;
            for (int x = 0; x < cell.w; x++)
                to[x] = (row[x / 2] >> (x % 2 ? 0 : 4) & 15U) * 17 << 24 | 0xFFFFFF;
        }
    }
}

static void load_from(typeface *face, SDL_Renderer *renderer, eveline *chip, int height)
{
    uint32_t table = lookup_word(chip, lookup_constant(chip, "ROM_FONTROOT"));
    uint32_t smallest = table + (ROM_FIRST_SMOOTH_FONT - ROM_FIRST_FONT) * ROM_FONT_BLOCK_SIZE;
    uint32_t metrics = table + (LARGEST_FONT - ROM_FIRST_FONT) * ROM_FONT_BLOCK_SIZE;
    while (metrics > smallest && (int)lookup_word(chip, metrics + ROM_FONT_HEIGHT) > height)
        metrics -= ROM_FONT_BLOCK_SIZE;
    eveline_peek(chip, metrics, face->advances, sizeof face->advances);
    face->width = (int)lookup_word(chip, metrics + ROM_FONT_WIDTH);
    face->height = (int)lookup_word(chip, metrics + ROM_FONT_HEIGHT);

    int across = COLUMNS * face->width, down = TYPEFACE_CODES / COLUMNS * face->height;
    uint32_t *pixels = calloc((size_t)across * (size_t)down, sizeof *pixels);
    if (pixels)
        face->glyphs = SDL_CreateTexture(renderer, SDL_PIXELFORMAT_ARGB8888,
                                         SDL_TEXTUREACCESS_STATIC, across, down);
    if (pixels && face->glyphs) {
        unpack(face, chip, metrics, pixels);
        SDL_UpdateTexture(face->glyphs, NULL, pixels, across * (int)sizeof *pixels);
        SDL_SetTextureBlendMode(face->glyphs, SDL_BLENDMODE_BLEND);
    }
    free(pixels);
}

void typeface_load(typeface *face, SDL_Renderer *renderer, int height)
{
    *face = (typeface){0};
    eveline *chip = eveline_open("FT812");
    if (!chip)
        return;
    load_from(face, renderer, chip, height);
    eveline_close(chip);
}

/* Code 0 has no width, and stands for the later bytes of a UTF-8 sequence. */
static int code_of(char byte)
{
    uint8_t value = (uint8_t)byte;
    return value == '\t' ? ' ' : value < 0x80 ? value : value < 0xC0 ? 0 : '?';
}

int typeface_width(const typeface *face, const char *text, size_t length)
{
    int width = 0;
    for (size_t i = 0; i < length; i++)
        width += face->advances[code_of(text[i])];
    return width;
}

size_t typeface_fit(const typeface *face, const char *text, size_t length, int room)
{
    size_t count = 0;
    while (count < length && (room -= face->advances[code_of(text[count])]) >= 0)
        count++;
    return count;
}

int typeface_draw(const typeface *face, SDL_Renderer *renderer, SDL_Point at, uint32_t color,
                  const char *text, size_t length)
{
    if (!face->glyphs)
        return at.x;
    SDL_SetTextureColorMod(face->glyphs, (Uint8)(color >> 16), (Uint8)(color >> 8), (Uint8)color);
    for (size_t i = 0; i < length; i++) {
        int code = code_of(text[i]);
        SDL_Rect from = cell_of(face, code), to = {at.x, at.y, from.w, from.h};
        if (code > ' ')
            SDL_RenderCopy(renderer, face->glyphs, &from, &to);
        at.x += face->advances[code];
    }
    return at.x;
}
