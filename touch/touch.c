/* The chip converts without pause. A conversion that would change nothing is left out here: one is
 * scheduled, at the instant when it would have come anyway, only after something has changed. */
#include "touch/touch.h"

#include "touch/panel.h"

#include <stdlib.h>

#define RAW_NONE 0xFFFFFFFFU
#define DIRECT_NONE 0x80000000U

enum {
    RZ_NONE = 0x7FFF,
    DEFAULT_RESISTANCE = 400, /* well within the guide's typical threshold of 1200 */
    X_PLATE_OHMS = 600,
    Y_PLATE_OHMS = 300,
    CONFIG_LOW_POWER = 1 << 11,
};

enum {
    MAX_RATE_HZ = 1000,
    CLOCKS_PER_UNIT = 6, /* of REG_TOUCH_CHARGE and REG_TOUCH_SETTLE */
    CHANNELS = 4,        /* x, y, z1 and z2 */
    ADC_CLOCKS = 190,    /* ours: with it the reset values give the documented rate */
};

struct touch {
    core *core;
    tag_lookup *tag_at;
    void *user;
    bool down[FINGERS];
    point at[FINGERS];
    bool uncalibrated;
    uint32_t resistance;
    bool shot_wanted;
    uint32_t reported[FINGERS]; /* the screen coordinates of the last conversion */
};

static bool is_running(const touch *t)
{
    const core *c = t->core;
    return c->power.booted && !core_holds(c, HOLD_TOUCH);
}

static bool is_sensed(const touch *t, int finger)
{
    const core *c = t->core;
    return t->down[finger] && !(c->part->capacitive && c->reg[REG_TOUCH_CONFIG] & CONFIG_LOW_POWER);
}

static bool is_firm(const touch *t)
{
    return t->core->part->capacitive || t->resistance <= t->core->reg[REG_TOUCH_RZTHRESH];
}

/* FINGERS if there is none. */
static int first_sensed(const touch *t)
{
    int finger = 0;
    while (finger < FINGERS && !is_sensed(t, finger))
        finger++;
    return finger;
}

static panel_reading read_finger(const touch *t, int finger)
{
    return (t->uncalibrated ? panel_read_fixed : panel_read_adaptive)(t->core, t->at[finger]);
}

/* The voltages on either side of the contact, which lies in series with a part of each plate. */
static uint32_t pressure_readings(point raw, uint32_t resistance)
{
    int below = X_PLATE_OHMS * raw.x / PANEL_ADC_MAX, across = (int)resistance;
    int total = below + across + Y_PLATE_OHMS * (PANEL_ADC_MAX - raw.y) / PANEL_ADC_MAX + 1;
    return contact_pack(
        (point){PANEL_ADC_MAX * below / total, PANEL_ADC_MAX * (below + across) / total});
}

static void forget_fingers(touch *t)
{
    for (int finger = 0; finger < FINGERS; finger++)
        t->reported[finger] = CONTACT_NONE;
}

static void report_one(touch *t)
{
    uint32_t *reg = t->core->reg;
    reg[REG_TOUCH_RAW_XY] = RAW_NONE;
    reg[REG_TOUCH_RZ] = RZ_NONE;
    reg[REG_TOUCH_DIRECT_XY] = DIRECT_NONE;
    reg[REG_TOUCH_DIRECT_Z1Z2] = 0;
    int finger = first_sensed(t);
    if (finger == FINGERS)
        return;
    panel_reading reading = read_finger(t, finger);
    reg[REG_TOUCH_DIRECT_XY] = contact_pack(reading.raw);
    reg[REG_TOUCH_RZ] = 0;
    if (!t->core->part->capacitive) {
        reg[REG_TOUCH_RZ] = t->resistance;
        reg[REG_TOUCH_DIRECT_Z1Z2] = pressure_readings(reading.raw, t->resistance);
    }
    if (is_firm(t)) {
        reg[REG_TOUCH_RAW_XY] = contact_pack(reading.raw);
        t->reported[0] = contact_pack(reading.screen);
    }
}

/* Fingers 1 to 4 take over the registers that only a resistive panel needs. */
static void report_five(touch *t)
{
    for (int finger = 0; finger < FINGERS; finger++)
        if (is_sensed(t, finger))
            t->reported[finger] = contact_pack(read_finger(t, finger).screen);
    uint32_t *reg = t->core->reg;
    reg[REG_TOUCH_RAW_XY] = t->reported[1];
    reg[REG_TOUCH_DIRECT_XY] = t->reported[2];
    reg[REG_TOUCH_DIRECT_Z1Z2] = t->reported[3];
    reg[REG_TOUCH_RZ] = t->reported[4] & 0xFFFF;
}

static void convert(touch *t)
{
    core *c = t->core;
    bool was_touched = false;
    for (int finger = 0; finger < FINGERS; finger++)
        was_touched |= t->reported[finger] != CONTACT_NONE;
    forget_fingers(t);
    if (contact_is_extended(c))
        report_five(t);
    else
        report_one(t);
    c->reg[REG_TOUCH_SCREEN_XY] = t->reported[0];
    c->reg[REG_CTOUCH_TOUCH4_X] = t->reported[4] >> 16;
    /* A capacitive module is read only when it has something to say. */
    if (!c->part->capacitive || was_touched || first_sensed(t) < FINGERS || t->shot_wanted)
        core_interrupt(c, INT_CONVCOMPLETE);
    t->shot_wanted = false;
}

/* A resistive panel's contact is detected even while nothing is converted. */
static void detect(touch *t)
{
    core *c = t->core;
    bool listening = !c->part->capacitive || c->reg[REG_TOUCH_MODE] != TOUCHMODE_OFF;
    if (listening && first_sensed(t) < FINGERS && is_firm(t))
        core_interrupt(c, INT_TOUCH);
}

static uint64_t conversion_clocks(const core *c)
{
    uint32_t shortest = c->family->clock_hz / MAX_RATE_HZ;
    if (c->part->capacitive)
        return shortest;
    uint32_t sample = CLOCKS_PER_UNIT * c->reg[REG_TOUCH_SETTLE] + ADC_CLOCKS;
    uint32_t clocks = CLOCKS_PER_UNIT * c->reg[REG_TOUCH_CHARGE] +
                      CHANNELS * c->reg[REG_TOUCH_OVERSAMPLE] * sample;
    return MAX(clocks, shortest);
}

static void schedule(touch *t)
{
    timebase *time = &t->core->clock;
    if (time->due[EVENT_TOUCH] != NEVER || !is_running(t))
        return;
    uint64_t period = conversion_clocks(t->core);
    clock_schedule(time, EVENT_TOUCH, (clock_cycle(time) / period + 1) * period);
}

static void on_event(void *self, event_id event)
{
    (void)event;
    touch *t = self;
    if (!is_running(t))
        return;
    detect(t);
    if (t->shot_wanted || t->core->reg[REG_TOUCH_MODE] == TOUCHMODE_CONTINUOUS)
        convert(t);
}

static void look_up_tags(touch *t)
{
    core *c = t->core;
    for (int finger = 0; finger < contact_tag_count(c); finger++) {
        uint32_t xy = t->reported[finger];
        uint32_t tag = xy == CONTACT_NONE ? 0 : t->tag_at(t->user, contact_unpack(xy));
        if (tag != c->reg[contact_tag(finger)])
            core_interrupt(c, INT_TAG);
        c->reg[contact_tag(finger)] = tag;
        c->reg[contact_tag_xy(finger)] = xy;
    }
}

static void on_signal(void *self, signal_id signal)
{
    touch *t = self;
    if (signal == SIGNAL_RESET) {
        t->shot_wanted = false;
        forget_fingers(t);
    } else if (signal == SIGNAL_BOOTED || signal == SIGNAL_FLAGS_CLEARED) {
        schedule(t);
    } else if (signal == SIGNAL_FRAME && is_running(t)) {
        if (t->core->reg[REG_TOUCH_MODE] == TOUCHMODE_FRAME)
            convert(t);
        look_up_tags(t);
    }
}

static void on_write(void *self, reg_id id, uint32_t old)
{
    touch *t = self;
    core *c = t->core;
    if (id == REG_TOUCH_MODE)
        t->shot_wanted = c->reg[id] == TOUCHMODE_ONESHOT;
    /* Left alone, the registers that change their meaning would show fingers that are not there. */
    if (id == REG_TOUCH_ADC_MODE && c->part->capacitive && c->reg[id] != old)
        convert(t);
    schedule(t);
}

touch *touch_create(core *c, tag_lookup *tag_at, void *user)
{
    touch *t = malloc(sizeof *t);
    if (!t)
        return NULL;
    *t = (touch){.core = c, .tag_at = tag_at, .user = user, .resistance = DEFAULT_RESISTANCE};
    forget_fingers(t);
    c->engines[ENGINE_TOUCH] =
        (engine){.self = t, .signal = on_signal, .event = on_event, .written = on_write};
    return t;
}

void touch_destroy(touch *t)
{
    free(t);
}

/* The adaptive panel would hide this mistake, which makes a real one useless. */
static void check_matrix(core *c)
{
    if (c->calibrating || panel_matrix_is_usable(c))
        return;
    const uint32_t *term = &c->reg[REG_TOUCH_TRANSFORM_A];
    diag_report(c, DIAG_BAD_ARGUMENT, register_address(c->family, REG_TOUCH_TRANSFORM_A),
                "run CMD_CALIBRATE, or load all six values that it left on this panel",
                "the screen is touched while REG_TOUCH_TRANSFORM_A, _B, _D and _E hold 0x%X, 0x%X, "
                "0x%X and 0x%X, which is the calibration of no panel",
                term[0], term[1], term[3], term[4]);
}

void touch_press(touch *t, int finger, point at)
{
    if (!touch_any(t))
        check_matrix(t->core);
    t->down[finger] = true;
    t->at[finger] = at;
    schedule(t);
}

void touch_lift(touch *t, int finger)
{
    t->down[finger] = false;
    schedule(t);
}

bool touch_any(const touch *t)
{
    return first_sensed(t) < FINGERS;
}

void touch_set_uncalibrated(touch *t, bool uncalibrated)
{
    t->uncalibrated = uncalibrated;
    schedule(t);
}

void touch_set_resistance(touch *t, uint32_t resistance)
{
    t->resistance = MIN(resistance, RZ_NONE - 1U);
    schedule(t);
}
