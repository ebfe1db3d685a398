#include "core/core.h"

#include "core/bits.h"

#include <stdlib.h>

bool core_init(core *c, const part *p)
{
    c->part = p;
    c->family = p->family;
    clock_init(&c->clock);
    registers_map(c);
    bus_init(c);
    power_attach(c);
    pins_attach(c);
    c->diagnostics.raised = calloc((size_t)DIAG_COUNT * DIAG_PLACES, sizeof(diagnostic));
    return c->diagnostics.raised && memory_init(c);
}

void core_free(core *c)
{
    free(c->diagnostics.raised);
    memory_free(c);
}

void core_signal(core *c, signal_id signal)
{
    for (const engine *e = c->engines; e < c->engines + ENGINE_COUNT; e++)
        if (e->signal)
            e->signal(e->self, signal);
}

point core_frame_size(const core *c)
{
    uint32_t limit = c->family->max_size;
    return (point){(int)CLAMP(c->reg[REG_HSIZE], 1, limit),
                   (int)CLAMP(c->reg[REG_VSIZE], 1, limit)};
}
