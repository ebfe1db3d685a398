#include "core/pins.h"

#include "core/core.h"

/* REG_GPIO's bits 7:2 are REG_GPIOX's 15:10, and both have GPIO1 and GPIO0 at the bottom. */
static uint32_t narrow(uint32_t wide)
{
    return (wide >> 8 & 0xFC) | (wide & 3);
}

static uint32_t widen(uint32_t wide, uint32_t legacy)
{
    return (wide & 0x03FC) | (legacy & 0xFC) << 8 | (legacy & 3);
}

/* The 48-pin parts have no GPIO3, and FT80x no GPIO2 either. */
static uint32_t bonded(const core *c)
{
    if (c->family->id == FAMILY_FT80X)
        return 3;
    return c->part->color_bits == 8 ? PINS_GPIO : 7;
}

static void publish(core *c)
{
    const pin_unit *p = &c->pins;
    uint32_t inputs = PINS_GPIO & ~p->direction;
    uint32_t levels = (p->latch & ~inputs) | (p->inputs & inputs & bonded(c));
    c->reg[REG_GPIOX] = levels;
    c->reg[REG_GPIO] = narrow(levels);
    c->reg[REG_GPIOX_DIR] = p->direction;
    c->reg[REG_GPIO_DIR] = narrow(p->direction);
}

static void written(void *self, reg_id id, uint32_t old)
{
    (void)old;
    core *c = self;
    uint32_t *wide = id == REG_GPIO || id == REG_GPIOX ? &c->pins.latch : &c->pins.direction;
    *wide = id == REG_GPIO || id == REG_GPIO_DIR ? widen(*wide, c->reg[id]) : c->reg[id];
    publish(c);
}

static void signalled(void *self, signal_id signal)
{
    core *c = self;
    if (signal != SIGNAL_RESET)
        return;
    c->pins.latch = c->reg[REG_GPIOX];
    c->pins.direction = c->reg[REG_GPIOX_DIR];
    publish(c);
}

void pins_attach(core *c)
{
    c->engines[ENGINE_PINS] = (engine){.self = c, .signal = signalled, .written = written};
}

void pins_set_inputs(core *c, uint32_t levels)
{
    c->pins.inputs = levels;
    publish(c);
}

uint32_t pins_outputs(const core *c)
{
    return c->pins.latch & c->pins.direction & (PIN_DISP | bonded(c));
}

bool pins_interrupt(const core *c, bool touched)
{
    bool wakes =
        c->power.state != POWER_ACTIVE && (c->power.state != POWER_DOWN || c->part->capacitive);
    return (wakes && touched) ||
           (c->reg[REG_INT_EN] && c->reg[REG_INT_FLAGS] & c->reg[REG_INT_MASK]);
}
