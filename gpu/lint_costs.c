/* Lines that take longer to draw than to scan out. */
#include "core/bits.h"
#include "gpu/lint.h"
#include "gpu/scanout.h"

#include <stdio.h>

enum {
    SHAPES_NAMED = 2,
    NAMES_SIZE = 2 * SHAPES_NAMED * LINT_PLACE_SIZE,
};

/* The shapes on one line that follow one BEGIN. */
typedef struct {
    int begin, count;
    uint32_t clocks;
} shape_group;

static void keep_if_costly(shape_group top[SHAPES_NAMED], shape_group group)
{
    for (int i = 0; i < SHAPES_NAMED; i++)
        if (group.clocks > top[i].clocks) {
            shape_group displaced = top[i];
            top[i] = group;
            group = displaced;
        }
}

static void name_costliest(const core *c, const scene *s, int line, char text[NAMES_SIZE])
{
    shape_group top[SHAPES_NAMED] = {0}, group = {0};
    for (const shape *each = s->shapes; each < s->shapes + s->count; each++) {
        if (!shape_on_line(s, each, line))
            continue;
        if (each->begin != group.begin) {
            keep_if_costly(top, group);
            group = (shape_group){.begin = each->begin};
        }
        group.count++;
        group.clocks += each->clocks;
    }
    keep_if_costly(top, group);
    int length = 0;
    text[0] = '\0';
    for (const shape_group *g = top; g < top + SHAPES_NAMED && g->count; g++) {
        char place[LINT_PLACE_SIZE];
        length +=
            snprintf(text + length, NAMES_SIZE - length, "; %u for %d shape%s of %s", g->clocks,
                     g->count, g->count == 1 ? "" : "s", lint_place(c, g->begin, place));
    }
}

void lint_line_costs(core *c, const scene *s)
{
    if (!diag_wanted(c, DIAG_LINE_OVERRUN))
        return;
    uint32_t costs[FIGURE_SCREEN], budget = scanout_line_clocks(c);
    scene_line_costs(s, costs);
    int first = 0, last = 0, worst = 0, count = 0;
    for (int y = 0; y < s->height; y++) {
        if (costs[y] <= budget)
            continue;
        first = count++ ? first : y;
        last = y;
        worst = costs[y] > costs[worst] ? y : worst;
    }
    if (!count)
        return;
    char names[NAMES_SIZE];
    name_costliest(c, s, worst, names);
    diag_report(
        c, DIAG_LINE_OVERRUN, 0,
        "draw less on these lines, prefer NEAREST to BILINEAR, or raise REG_PCLK or REG_HCYCLE",
        "%d of lines %d to %d take more than REG_HCYCLE x REG_PCLK = %u clocks to draw, and "
        "would be garbled. Line %d takes %u: %d for the list's words%s",
        count, first, last, budget, worst, costs[worst], s->executed, names);
}
