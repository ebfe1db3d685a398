#include "core/power.h"

#include "core/core.h"

enum {
    SOURCE_HZ = 12000000,
    MAX_MULTIPLIER = 5,
    TRIM_STEP_HZ = SOURCE_HZ / 200, /* the manuals give no figure */
    CHIP_PRESENT = 0x7C,
};

/* The data sheets allow 300 ms. Drivers that do not poll allow 20 ms on FT80x and 50 ms later. */
enum {
    BOOT_MS_FT80X = 10,
    BOOT_MS = 25,
    TOUCH_BOOT_MS = 5
};

const char *power_state_name(power_state state)
{
    static const char *const names[] = {"ACTIVE", "STANDBY", "SLEEP", "POWERDOWN"};
    return names[state];
}

static bool is_ft80x(const core *c)
{
    return c->family->id == FAMILY_FT80X;
}

/* FT80x is trimmed upwards, as drivers do it; the later data sheets only allow going lower. */
static uint32_t frequency(const core *c)
{
    uint32_t trim = c->power.crystal ? 0 : (c->reg[REG_TRIM] & 31) * TRIM_STEP_HZ;
    return (is_ft80x(c) ? SOURCE_HZ + trim : SOURCE_HZ - trim) * c->power.multiplier;
}

static void enter(core *c, power_state state)
{
    uint32_t hz = state == POWER_ACTIVE ? frequency(c) : 0;
    if (state == c->power.state && hz == c->clock.hz)
        return;
    core_signal(c, SIGNAL_CLOCK_CHANGING);
    c->power.state = state;
    clock_set_hz(&c->clock, hz);
    core_signal(c, SIGNAL_CLOCK_CHANGED);
}

static void schedule_boot_step(core *c, uint32_t ms)
{
    clock_schedule_in(&c->clock, EVENT_BOOT, (uint64_t)ms * (c->family->clock_hz / 1000));
}

/* A reset keeps the power state. The data sheet says that the chip then sleeps, but the Gameduino
 * library sends RST_PULSE last and never wakes it again. */
static void reset(core *c)
{
    core_signal(c, SIGNAL_CLOCK_CHANGING);
    for (event_id event = 0; event < EVENT_COUNT; event++)
        clock_schedule(&c->clock, event, NEVER);
    registers_reset(c);
    c->power.booted = false;
    c->power.reset_cycle = clock_cycle(&c->clock);
    c->memory.port_bytes = 0;
    core_signal(c, SIGNAL_RESET);
    memory_restore_chip_id(c);
    schedule_boot_step(c, is_ft80x(c) ? BOOT_MS_FT80X : BOOT_MS);
    enter(c, c->power.state);
}

static void power_down(core *c)
{
    enter(c, POWER_DOWN);
    c->power.crystal = false;
    c->power.multiplier = c->family->clock_hz / SOURCE_HZ;
    reset(c);
}

static void power_up(core *c)
{
    memory_power_up(c);
    enter(c, is_ft80x(c) ? POWER_STANDBY : POWER_SLEEP);
}

void power_on(core *c)
{
    power_down(c);
    enter(c, is_ft80x(c) ? POWER_STANDBY : POWER_SLEEP);
}

void power_set_pin(core *c, bool low)
{
    if (low == c->power.pin_low)
        return;
    c->power.pin_low = low;
    if (low)
        power_down(c);
    else
        power_up(c);
}

static void select_source(core *c, bool crystal)
{
    if (crystal == c->power.crystal)
        return;
    c->power.crystal = crystal;
    reset(c);
}

static void select_frequency(core *c, uint8_t command, uint8_t parameter)
{
    uint32_t multiplier = parameter & 63;
    if (is_ft80x(c))
        multiplier = command == HOST_CLKSEL ? 3 : 4;
    else if (multiplier < 2)
        multiplier = c->family->clock_hz / SOURCE_HZ;
    if (multiplier == c->power.multiplier)
        return;
    if (!is_ft80x(c) && c->power.state != POWER_SLEEP) {
        diag_report(
            c, DIAG_HOST_COMMAND, command, "send SLEEP, then CLKSEL, then ACTIVE",
            "CLKSEL for %u MHz is ignored, because the chip is in %s and its PLL is running",
            12 * multiplier, power_state_name(c->power.state));
        return;
    }
    if (multiplier > MAX_MULTIPLIER)
        diag_report(c, DIAG_OVERCLOCKED, 0, "use a multiplier from 2 to 5 in bits 5:0",
                    "CLKSEL 0x%02X runs the %s at %u MHz; it is specified up to 60 MHz", parameter,
                    c->part->name, 12 * multiplier);
    c->power.multiplier = multiplier;
    enter(c, c->power.state);
}

/* Only ACTIVE, and on FT80x only a pulse on PD_N, ends POWERDOWN. */
static bool is_heard(core *c, uint8_t command)
{
    if (c->power.pin_low)
        return false;
    if (c->power.state == POWER_DOWN) {
        if (command != HOST_ACTIVE || is_ft80x(c))
            return false;
        power_up(c);
    }
    if (c->reg[REG_SPI_WIDTH] & 3 && command != HOST_RST_PULSE && command != HOST_ACTIVE) {
        diag_report(c, DIAG_HOST_COMMAND, command, "write 0 to REG_SPI_WIDTH first",
                    "host command 0x%02X is ignored in dual and quad SPI", command);
        return false;
    }
    return true;
}

void power_host_command(core *c, uint8_t command, uint8_t parameter)
{
    if (!is_heard(c, command))
        return;
    if (command == HOST_PWRDOWN_ALSO && is_ft80x(c)) {
        diag_report(c, DIAG_HOST_COMMAND, command, "send 0x50 to power an FT80x down",
                    "host command 0x43 is ignored, because the %s reserves it", c->part->name);
        return;
    }
    switch (command) {
    case HOST_ACTIVE:
        enter(c, POWER_ACTIVE);
        break;
    case HOST_STANDBY:
        enter(c, POWER_STANDBY);
        break;
    case HOST_SLEEP:
        enter(c, POWER_SLEEP);
        break;
    case HOST_PWRDOWN:
    case HOST_PWRDOWN_ALSO:
        power_down(c);
        break;
    case HOST_CLKEXT:
    case HOST_CLKINT:
        select_source(c, command == HOST_CLKEXT);
        break;
    case HOST_CLKSEL:
    case HOST_CLKSEL_ALSO:
        select_frequency(c, command, parameter);
        break;
    case HOST_RST_PULSE:
        reset(c);
        break;
    case HOST_PD_ROMS:
    case HOST_PINDRIVE:
    case HOST_PIN_PD_STATE:
        break;
    default:
        diag_report(
            c, DIAG_HOST_COMMAND, command,
            "begin a write with the bits 10 and a read with 00; check the SPI mode and bit order",
            "a transaction begins with 0x%02X, which is no read, write or host command", command);
    }
}

static void boot_step(void *self, event_id event)
{
    (void)event;
    core *c = self;
    if (c->power.booted) {
        register_write(c, REG_CPURESET, c->reg[REG_CPURESET] & ~(uint32_t)HOLD_TOUCH);
        return;
    }
    c->power.booted = true;
    c->reg[REG_ID] = CHIP_PRESENT;
    if (!is_ft80x(c))
        schedule_boot_step(c, TOUCH_BOOT_MS);
    core_signal(c, SIGNAL_BOOTED);
}

static void trimmed(void *self, reg_id id, uint32_t old)
{
    (void)id;
    (void)old;
    core *c = self;
    enter(c, c->power.state);
}

static void count_cycles(void *self, reg_id id)
{
    core *c = self;
    c->reg[id] = (uint32_t)(clock_cycle(&c->clock) - c->power.reset_cycle);
}

void power_attach(core *c)
{
    c->engines[ENGINE_POWER] =
        (engine){.self = c, .event = boot_step, .written = trimmed, .refresh = count_cycles};
}
