/* Looks for mistakes in a display list that has been scanned out. */
#ifndef GPU_LINT_H
#define GPU_LINT_H

#include "core/core.h"
#include "gpu/shape.h"

enum {
    LINT_PLACE_SIZE = 128
};

/* `s` is the list on show. */
void lint_list(core *c, const scene *s);

/* The parts of lint_list(). */
void lint_bitmaps(core *c, const scene *s);
void lint_line_costs(core *c, const scene *s);

/* "VERTEX2II(8, 8, 0, 0) at word 12, from CMD_TEXT", of the list on show. Returns `text`. */
const char *lint_place(const core *c, int word, char text[LINT_PLACE_SIZE]);

#endif
