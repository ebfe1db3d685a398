/* The commands that only compute display-list words: text, widgets, matrix, font and bitmap.
 * docs/rules-widgets.md states their rules, and lists the arguments for which the chip's answer
 * is not known and ours is a guess. The time that they take is not modelled here. */
#ifndef COPROC_WIDGETS_WIDGETS_H
#define COPROC_WIDGETS_WIDGETS_H

#include "core/commands.h"
#include "core/dl.h"
#include "core/part.h"

enum {
    LEAST_BASE = 2,
    GREATEST_BASE = 36,
};

/* What these commands draw on, and the settings that they share. */
typedef struct {
    const family *family;
    const uint8_t *memory; /* the flat view of core/part.h, for font metrics */
    void *owner;
    void (*emit)(void *owner, uint32_t word);
    void (*no_font)(void *owner, int font); /* a font without metrics was used; may be NULL */

    uint32_t fonts[DL_HANDLES]; /* address of each handle's metrics */
    uint32_t fonts_set;         /* a bit for each handle that has been given metrics */
    uint32_t fgcolor, bgcolor, gradcolor;
    uint32_t base, scratch;
    int32_t matrix[6]; /* 16.16 */
} canvas;

/* `arg` holds the arguments in the order of the guide, each widened as its C type there says.
 * A command with a result leaves it in `arg`. `text` is NULL for a command without a string. */
typedef void widget_command(canvas *c, int32_t *arg, const char *text);

/* The settings after a reset. The first five members are the caller's, and `memory` must
 * already hold the ROM. */
void canvas_reset(canvas *c);

/* The words that point handles 16 to 31 at the ROM fonts, which the coprocessor runs at boot. */
void canvas_bind_rom_fonts(canvas *c);

widget_command widget_coldstart, widget_fgcolor, widget_bgcolor, widget_gradcolor;
widget_command widget_setbase, widget_setscratch;
widget_command widget_text, widget_number, widget_button, widget_keys, widget_toggle;
widget_command widget_slider, widget_scrollbar, widget_progress;
widget_command widget_dial, widget_gauge, widget_clock, widget_gradient;
widget_command widget_loadidentity, widget_translate, widget_scale, widget_rotate;
widget_command widget_setmatrix, widget_getmatrix, widget_bitmap_transform;
widget_command widget_setfont, widget_setfont2, widget_romfont, widget_setbitmap;

#endif
