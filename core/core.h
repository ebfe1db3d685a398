/* What all engines share: the part, time, registers, memory and diagnostics. Each engine fills in
 * its slot of `engines`, and that is the only way in which the core reaches it. */
#ifndef CORE_CORE_H
#define CORE_CORE_H

#include "core/bus.h"
#include "core/clock.h"
#include "core/diagnostics.h"
#include "core/memory.h"
#include "core/part.h"
#include "core/pins.h"
#include "core/power.h"
#include "core/registers.h"
#include "core/rotation.h"
#include "core/traffic.h"

/* Signals reach the engines in this order. */
typedef enum {
    ENGINE_POWER,
    ENGINE_PINS,
    ENGINE_GPU,
    ENGINE_TOUCH,
    ENGINE_AUDIO,
    ENGINE_COPROC,
    ENGINE_WATCHDOG,
    ENGINE_COUNT,
} engine_id;

typedef enum {
    SIGNAL_CLOCK_CHANGING, /* it is about to stop, start or change pace, or a reset is coming */
    SIGNAL_CLOCK_CHANGED,
    SIGNAL_RESET,      /* the registers have their reset values and no event is due */
    SIGNAL_BOOTED,     /* REG_ID has begun to read 0x7C */
    SIGNAL_FRAME,      /* a frame has been scanned out */
    SIGNAL_SWAP_ASKED, /* REG_DLSWAP has been written */
    SIGNAL_SWAP,       /* the display lists have changed places */
    SIGNAL_FLAGS_CLEARED,
} signal_id;

/* Any of the functions may be NULL. */
typedef struct {
    void *self;
    void (*signal)(void *self, signal_id signal);
    void (*event)(void *self, event_id event);
    void (*written)(void *self, reg_id id, uint32_t old); /* also when the value is the same */
    void (*refresh)(void *self, reg_id id);
    /* Catches up before bytes of the flat view change. Returns the next time at which the engine
     * will read any of them, or NEVER. */
    uint64_t (*will_change)(void *self, uint32_t offset, uint32_t size);
} engine;

struct core {
    const part *part;
    const family *family;
    timebase clock;
    bus_unit bus;
    uint32_t reg[REG_COUNT];
    engine engines[ENGINE_COUNT];
    power_unit power;
    pin_unit pins;
    diagnostics diagnostics;
    poll_record polls;
    /* The dot that CMD_CALIBRATE wants touched, in upright coordinates. */
    bool calibrating;
    point calibration_dot;
    uint8_t register_map[REGISTER_WORDS];
    address_space memory;
};

/* `c` must be zeroed. Attach the engines, then call power_on(). */
bool core_init(core *c, const part *p);
void core_free(core *c);

void core_signal(core *c, signal_id signal);

static inline void core_interrupt(core *c, uint32_t flags)
{
    c->reg[REG_INT_FLAGS] |= flags;
}

/* Whether REG_CPURESET holds an engine. FT80x has one bit for all three. */
static inline bool core_holds(const core *c, uint32_t hold)
{
    return c->reg[REG_CPURESET] & (c->family->id == FAMILY_FT80X ? HOLD_COPROC : hold);
}

/* The frame's size: REG_HSIZE and REG_VSIZE, within what the chip can draw. */
point core_frame_size(const core *c);

/* The same as display lists see it, after REG_ROTATE. */
static inline point core_upright_size(const core *c)
{
    return rotation_swap(c->reg[REG_ROTATE], core_frame_size(c));
}

#endif
