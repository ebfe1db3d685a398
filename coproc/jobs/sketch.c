/* CMD_SKETCH and CMD_CSKETCH. The brush is ours: one pixel in L1, and a soft 3 by 3 in L8. */
#include "coproc/jobs/state.h"

#include <stdlib.h>

enum {
    SAMPLES_PER_SECOND = 1000
};

static uint32_t stride_of(const sketch *s)
{
    return (uint32_t)(s->format == FORMAT_L1 ? (s->area.width + 7) / 8 : s->area.width);
}

/* Ink only ever brightens a pixel, so the picture does not depend on the finger's speed. */
static void paint(core *c, const sketch *s, int x, int y, uint8_t level)
{
    if (x < 0 || y < 0 || x >= s->area.width || y >= s->area.height)
        return;
    bool packed = s->format == FORMAT_L1;
    uint32_t address = s->address + (uint32_t)y * stride_of(s) + (uint32_t)(packed ? x / 8 : x);
    if (!memory_in_ram_g(c, address, 1))
        return;
    uint8_t old = c->memory.flat[address];
    uint8_t inked = (uint8_t)(packed ? old | 0x80 >> x % 8 : MAX(old, level));
    if (inked != old)
        memory_write(c, address, &inked, 1);
}

static void dab(core *c, const sketch *s, int x, int y)
{
    static const uint8_t level_by_distance[] = {255, 160, 64};
    int reach = s->format == FORMAT_L8;
    for (int dy = -reach; dy <= reach; dy++)
        for (int dx = -reach; dx <= reach; dx++)
            paint(c, s, x + dx - s->area.x, y + dy - s->area.y,
                  level_by_distance[abs(dx) + abs(dy)]);
}

static int between(int from, int to, int share, int whole)
{
    return from + (int)((int64_t)(to - from) * share / whole);
}

static void stroke(core *c, const sketch *s, point from, point to)
{
    int steps = MAX(MAX(abs(to.x - from.x), abs(to.y - from.y)), 1);
    for (int i = 1; i <= steps; i++)
        dab(c, s, between(from.x, to.x, i, steps), between(from.y, to.y, i, steps));
}

void sketch_sample(coproc *cp)
{
    core *c = cp->core;
    sketch *s = &cp->jobs->sketch;
    uint32_t xy = c->reg[REG_TOUCH_SCREEN_XY];
    if (xy != CONTACT_NONE) {
        uint32_t from = s->joined && s->last != CONTACT_NONE ? s->last : xy;
        stroke(c, s, contact_unpack(from), contact_unpack(xy));
    }
    s->last = xy;
    clock_schedule_in(&c->clock, EVENT_JOB, c->family->clock_hz / SAMPLES_PER_SECOND);
}

step run_sketch(coproc *cp)
{
    core *c = cp->core;
    const int32_t *arg = cp->arg;
    sketch *s = &cp->jobs->sketch;
    *s = (sketch){.area = {arg[0], arg[1], arg[2], arg[3]},
                  .address = (uint32_t)arg[4] & ADDRESS_MASK,
                  .format = (uint32_t)arg[5],
                  .joined = cp->info != command_named_by(CMD_CSKETCH) || arg[6],
                  .last = CONTACT_NONE};
    if (s->format != FORMAT_L1 && s->format != FORMAT_L8) {
        diag_report(c, DIAG_BAD_ARGUMENT, CMD_SKETCH, "use L1 or L8",
                    "%s cannot draw in bitmap format %u", cp->info->name, s->format);
        return run_stop(cp);
    }
    uint32_t size = stride_of(s) * (uint32_t)s->area.height;
    if (!memory_in_ram_g(c, s->address, size))
        diag_report(c, DIAG_RAM_OVERFLOW, CMD_SKETCH,
                    "use a lower address, a smaller area, or L1 in place of L8",
                    "%s draws into %u bytes at 0x%X, but RAM_G ends at 0x%X", cp->info->name, size,
                    s->address, c->family->ram_g_size);
    job_start(cp, JOB_SKETCH);
    sketch_sample(cp);
    return STEP_DONE;
}
