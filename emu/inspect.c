/* A look inside a running chip. */
#include "core/commands.h"
#include "emu/chip.h"
#include "gpu/shape.h"

#include <stdlib.h>

void eveline_peek(eveline *chip, uint32_t address, void *data, size_t size)
{
    memory_peek(&chip->core, address, data, size);
}

static uint64_t screen_serial(eveline *chip)
{
    output_stage stage = output_stage_of(&chip->core, chip->wiring);
    chip->stage_changes += memcmp(&stage, &chip->stage, sizeof stage) != 0;
    chip->stage = stage;
    return scanout_serial(chip->screen) + chip->stage_changes;
}

static uint64_t ram_written(const core *c)
{
    uint64_t count = 0;
    for (uint32_t i = 0; i < c->family->ram_g_size >> GRANULE_SHIFT; i++)
        count += c->memory.granules[i] == GRANULE_WRITTEN;
    return count << GRANULE_SHIFT;
}

uint64_t eveline_get(eveline *chip, eveline_reading reading)
{
    const core *c = &chip->core;
    bool scanning = scanout_running(chip->screen) && c->clock.hz;
    switch (reading) {
    case EVELINE_AWAKE:
        return c->power.state == POWER_ACTIVE && c->power.booted;
    case EVELINE_CLOCK_HZ:
        return c->clock.hz;
    case EVELINE_GPIO_OUTPUTS:
        return pins_outputs(c);
    case EVELINE_FRAMES:
        return scanout_frames(chip->screen);
    case EVELINE_FRAME_NS:
        return scanning ? scanout_frame_clocks(c) * NS_PER_SECOND / c->clock.hz : 0;
    case EVELINE_SWAPS:
        return scanout_swaps(chip->screen);
    case EVELINE_SCREEN_SERIAL:
        return screen_serial(chip);
    case EVELINE_LINE_BUDGET:
        return scanout_line_clocks(c);
    case EVELINE_BUS_NS:
        return c->bus.busy_ns;
    case EVELINE_RAM_WRITTEN:
        return ram_written(c);
    }
    return 0;
}

void eveline_mark(eveline *chip, uint32_t mark)
{
    chip->core.memory.mark = mark;
}

bool eveline_calibration_dot(const eveline *chip, int *x, int *y)
{
    if (!chip->core.calibrating)
        return false;
    *x = chip->core.calibration_dot.x;
    *y = chip->core.calibration_dot.y;
    eveline_screen_to_frame(chip, x, y);
    return true;
}

size_t eveline_line_costs(eveline *chip, uint32_t *costs, size_t capacity)
{
    const scene *s = scanout_scene(chip->screen);
    uint32_t all[FIGURE_SCREEN];
    scene_line_costs(s, all);
    for (size_t y = 0; y < MIN(capacity, (size_t)s->height); y++)
        costs[y] = all[y];
    return s->height;
}

static const char *author_name(const author *a)
{
    static const char *const names[] = {[AUTHOR_HOST] = "host", [AUTHOR_FIFO] = "FIFO"};
    return a->kind == AUTHOR_COMMAND ? command_named_by(a->opcode)->name : names[a->kind];
}

size_t eveline_list(eveline *chip, eveline_word *words, size_t capacity)
{
    const display_list *list = chip->core.memory.front;
    size_t count = scanout_scene(chip->screen)->extent;
    for (size_t i = 0; i < MIN(count, capacity); i++) {
        const author *a = &list->authors[i];
        words[i] = (eveline_word){load32(&list->bytes[4 * i]), author_name(a), a->serial, a->mark};
    }
    return count;
}

static eveline_shape described(const scene *s, const shape *of)
{
    box b = shape_upright_box(s, of);
    return (eveline_shape){
        of->word, of->begin, {b.left, b.top, b.right - b.left, b.bottom - b.top}, of->clocks};
}

bool eveline_shape_at(eveline *chip, size_t index, eveline_shape *entry)
{
    const scene *s = scanout_scene(chip->screen);
    if (index < (size_t)s->count)
        *entry = described(s, &s->shapes[index]);
    return index < (size_t)s->count;
}

size_t eveline_strokes(eveline *chip, int x, int y, eveline_stroke *strokes, size_t capacity)
{
    const scene *s = scanout_scene(chip->screen);
    capacity = MIN(capacity, (size_t)s->count);
    raster_stroke *found = malloc((capacity + 1) * sizeof *found);
    if (!found || x < 0 || y < 0) {
        free(found);
        return 0;
    }
    eveline_screen_to_frame(chip, &x, &y);
    size_t count = raster_strokes(scanout_raster(chip->screen), s, chip->core.memory.flat,
                                  (point){x, y}, found, capacity);
    for (size_t i = 0; i < MIN(count, capacity); i++)
        strokes[i] = (eveline_stroke){found[i].shape, found[i].color};
    free(found);
    return count;
}
