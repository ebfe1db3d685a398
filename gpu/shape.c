/* A scene's life, and the questions that are asked of it. gpu/decode.c fills it. */
#include "gpu/shape.h"

#include "core/bits.h"
#include "core/rotation.h"

#include <stdlib.h>
#include <string.h>

scene *scene_create(void)
{
    /* The large arrays stay untouched, so only the part in use becomes resident. */
    scene *s = malloc(sizeof *s);
    if (s) {
        static const uint8_t empty[RAM_DL_SIZE];
        bitmap_handle handles[DL_HANDLES] = {0};
        scene_source source = {family_get(FAMILY_FT81X), empty, .width = 1, .height = 1};
        scene_decode(s, &source, handles);
    }
    return s;
}

void scene_destroy(scene *s)
{
    free(s);
}

bool scene_reads(const scene *s, uint32_t address, uint32_t size)
{
    if (size == 0 || address >= ADDRESS_SPACE)
        return false;
    uint32_t first = address >> SCENE_PAGE_SHIFT;
    uint32_t last = (address + MIN(size, ADDRESS_SPACE - address) - 1) >> SCENE_PAGE_SHIFT;
    return memchr(s->pages_read + first, 1, last - first + 1) != NULL;
}

/* A shape's box, with the lines counted as the frame counts them. */
static box frame_lines(const scene *s, const shape *of)
{
    box b = of->box;
    if (rotation_flips_y(s->rotate))
        return (box){b.left, s->height - b.bottom, b.right, s->height - b.top};
    return b;
}

void scene_line_costs(const scene *s, uint32_t *costs)
{
    memset(costs, 0, s->height * sizeof *costs);
    for (const shape *each = s->shapes; each < s->shapes + s->count; each++) {
        box b = frame_lines(s, each);
        costs[b.top] += each->clocks;
        if (b.bottom < s->height)
            costs[b.bottom] -= each->clocks;
    }
    uint32_t cost = s->executed;
    for (int y = 0; y < s->height; y++) {
        cost += costs[y];
        costs[y] = cost;
    }
}

bool shape_on_line(const scene *s, const shape *of, int line)
{
    box b = frame_lines(s, of);
    return line >= b.top && line < b.bottom;
}

box shape_upright_box(const scene *s, const shape *of)
{
    box b = of->box;
    return rotation_is_portrait(s->rotate) ? (box){b.top, b.left, b.bottom, b.right} : b;
}

byte_range shape_reach(const shape *of)
{
    return bitmap_reach(&of->bitmap, of->box.right - of->box.left, of->box.bottom - of->box.top);
}
