#include "tools/bench/on_chip.h"

#include "emu/board/lookup.h"

#include <endian.h>

#define PUT(name, ...) driver_instruction(w->chip, name, NUMBERS(__VA_ARGS__))
#define NAMED(name) lookup_constant(w->chip, name)

enum {
    FONT = 27,
    FRACTION = 3, /* bits of a vertex, which then reaches 2048 pixels */
    SWAP_AT_FRAME = 2,
    SPRITE_ADDRESS = 0,
    TEXTURE_ADDRESS = 2 * SPRITE_SIDE * SPRITE_SIDE,
};

/* Leaves out the words that would change nothing, as firmware does to save RAM_DL. */
typedef struct {
    eveline *chip;
    const scene *scene;
    uint32_t color;
} writer;

static void set_color(writer *w, uint32_t color)
{
    if ((color ^ w->color) & 0xFFFFFF)
        PUT("COLOR_RGB", color >> 16 & 255, color >> 8 & 255, color & 255);
    if ((color ^ w->color) >> 24)
        PUT("COLOR_A", color >> 24);
    w->color = color;
}

static void put_vertex(writer *w, double x, double y)
{
    PUT("VERTEX2F", x * (1 << FRACTION), y * (1 << FRACTION));
}

static void begin_bitmap(writer *w, uint32_t address, const char *format, int side,
                         uint16_t (*texel)(int x, int y))
{
    for (int y = 0; y < side; y++) {
        uint16_t row[TEXTURE_SIDE];
        for (int x = 0; x < side; x++)
            row[x] = htole16(texel(x, y));
        driver_write(w->chip, address + 2 * y * side, row, side * sizeof *row);
    }
    driver_command(w->chip, "CMD_SETBITMAP", NUMBERS(address, NAMED(format), side, side), NULL);
    PUT("BEGIN", NAMED("BITMAPS"));
}

static void put_texture(writer *w, const item *it)
{
    begin_bitmap(w, TEXTURE_ADDRESS, "RGB565", TEXTURE_SIDE, texture_texel);
    PUT("BITMAP_SIZE_H", 0, 0);
    PUT("BITMAP_SIZE", NAMED("BILINEAR"), NAMED("REPEAT"), NAMED("REPEAT"), 0, 0);
    PUT("BITMAP_TRANSFORM_A", 256 * it->x);
    PUT("BITMAP_TRANSFORM_B", -256 * it->y);
    PUT("BITMAP_TRANSFORM_D", 256 * it->y);
    PUT("BITMAP_TRANSFORM_E", 256 * it->x);
    put_vertex(w, 0, 0);
}

/* `again` if the item before was of the same kind. */
static void put_item(writer *w, const item *it, bool again)
{
    if (it->kind != ITEM_GRADIENT)
        set_color(w, it->color);
    switch (it->kind) {
    case ITEM_DISC:
        if (!again)
            PUT("BEGIN", NAMED("POINTS"));
        PUT("POINT_SIZE", 16 * it->radius);
        put_vertex(w, it->x, it->y);
        break;
    case ITEM_MOVE:
    case ITEM_PANEL:
        PUT("BEGIN", NAMED(it->kind == ITEM_MOVE ? "LINE_STRIP" : "RECTS"));
        PUT("LINE_WIDTH", 16 * it->radius);
        put_vertex(w, it->x, it->y);
        if (it->kind == ITEM_PANEL)
            put_vertex(w, it->x2, it->y2);
        break;
    case ITEM_LINE:
        put_vertex(w, it->x, it->y);
        break;
    case ITEM_GRADIENT:
        driver_command(w->chip, "CMD_GRADIENT",
                       NUMBERS(0, 0, SCENE_BACKGROUND, 0, w->scene->height, it->color & 0xFFFFFF),
                       NULL);
        break;
    case ITEM_TEXT:
        driver_command(w->chip, "CMD_TEXT", NUMBERS(it->x, it->y, FONT, 0), it->text);
        break;
    case ITEM_SPRITE:
        if (!again)
            begin_bitmap(w, SPRITE_ADDRESS, "ARGB4", SPRITE_SIDE, sprite_texel);
        put_vertex(w, it->x, it->y);
        break;
    case ITEM_TEXTURE:
        put_texture(w, it);
    }
}

static void write_list(writer *w)
{
    const scene *s = w->scene;
    PUT("VERTEX_TRANSLATE_X", 0);
    PUT("VERTEX_FORMAT", FRACTION);
    PUT("CLEAR_COLOR_RGB", SCENE_BACKGROUND >> 16, SCENE_BACKGROUND >> 8 & 255,
        SCENE_BACKGROUND & 255);
    PUT("CLEAR", 1, 1, 1);
    for (size_t i = 0; i < s->count; i++)
        put_item(w, &s->items[i], i && s->items[i - 1].kind == s->items[i].kind);
    PUT("DISPLAY", 0);
}

void chip_show_open(chip_show *show, const scene *s)
{
    eveline *chip = driver_boot(s->width, s->height);
    write_list(&(writer){chip, s, UINT32_MAX});
    *show = (chip_show){.chip = chip,
                        .ram_dl = lookup_constant(chip, "RAM_DL"),
                        .reg_dlswap = lookup_constant(chip, "REG_DLSWAP"),
                        .count = lookup_register(chip, "REG_CMD_DL") / 4};
    for (uint32_t i = 0; i < show->count; i++)
        show->words[i] = lookup_word(chip, show->ram_dl + 4 * i);
}

void chip_show_send(void *user)
{
    chip_show *show = user;
    show->words[0] = (show->words[0] & 0xFF000000) | 16 * (show->frames++ % SHIFTS);
    driver_write_words(show->chip, show->ram_dl, show->words, show->count);
    driver_write_words(show->chip, show->reg_dlswap, &(uint32_t){SWAP_AT_FRAME}, 1);
    /* One frame to reach the swap, and one to scan the list out. */
    eveline_advance(show->chip, 2 * eveline_get(show->chip, EVELINE_FRAME_NS) + 2);
}

void chip_show_frame(void *user)
{
    chip_show *show = user;
    chip_show_send(show);
    int width, height;
    show->pixels = eveline_frame(show->chip, &width, &height);
}
