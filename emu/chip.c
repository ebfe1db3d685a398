/* The chip's life, its pins and its settings. */
#include "emu/chip.h"

#include "rom/rom.h"

#include <stdlib.h>

enum {
    LEAST_SPI_HZ = 1000,
    LAST_I2C_ADDRESS = BUS_FIRST_I2C_ADDRESS + 7,
    MOST_RESISTANCE = 32766,
    MOST_SWIZZLE = 15,
};

/* Far above what a chip takes. It lets a benchmark make the bus all but free. */
#define MOST_SPI_HZ INT64_C(2000000000)

_Static_assert(EVELINE_SAMPLE_RATE == AUDIO_RATE, "the public header states the mixer's rate");

void *buffer_reserve(buffer *b, size_t size)
{
    if (size > b->size) {
        free(b->data);
        b->data = malloc(size);
        b->size = b->data ? size : 0;
    }
    return b->data;
}

static uint8_t tag_at(void *screen, point upright)
{
    return scanout_tag_at(screen, upright);
}

static bool assemble(eveline *chip, const part *p)
{
    core *c = &chip->core;
    if (!core_init(c, p) || !rom_load(c->family, c->memory.flat))
        return false;
    chip->screen = scanout_create(c);
    chip->sound = audio_create(c);
    chip->touch = touch_create(c, tag_at, chip->screen);
    chip->coproc = coproc_create(c, chip->screen, chip->sound);
    chip->wiring = WIRING_ANY;
    watchdog_attach(chip);
    return chip->screen && chip->sound && chip->touch && chip->coproc;
}

eveline *eveline_open(const char *chip)
{
    const part *p = part_find(chip);
    eveline *made = p ? calloc(1, sizeof *made) : NULL;
    if (!made || !assemble(made, p)) {
        eveline_close(made);
        return NULL;
    }
    power_on(&made->core);
    return made;
}

void eveline_close(eveline *chip)
{
    if (!chip)
        return;
    coproc_destroy(chip->coproc);
    touch_destroy(chip->touch);
    audio_destroy(chip->sound);
    scanout_destroy(chip->screen);
    core_free(&chip->core);
    free(chip->view.data);
    free(chip->texts.data);
    free(chip->characters.data);
    free(chip);
}

const char *eveline_version(void)
{
    return EVELINE_VERSION;
}

void eveline_select(eveline *chip, bool selected)
{
    bus_select(&chip->core, selected);
}

void eveline_transfer(eveline *chip, const uint8_t *mosi, uint8_t *miso, size_t n)
{
    bus_transfer(&chip->core, mosi, miso, n);
}

bool eveline_i2c(eveline *chip, unsigned address, const uint8_t *write, size_t write_size,
                 uint8_t *read, size_t read_size)
{
    return bus_i2c(&chip->core, address, write, write_size, read, read_size);
}

/* For every call that may come between two bytes of a transaction, and change the chip. */
static core *interrupted(eveline *chip)
{
    bus_close_window(&chip->core.bus);
    return &chip->core;
}

void eveline_power_down(eveline *chip, bool down)
{
    power_set_pin(interrupted(chip), down);
}

bool eveline_interrupt(const eveline *chip)
{
    return pins_interrupt(&chip->core, touch_any(chip->touch));
}

void eveline_advance(eveline *chip, uint64_t nanoseconds)
{
    clock_advance(interrupted(chip), nanoseconds);
    audio_flush(chip->sound);
}

uint64_t eveline_time(const eveline *chip)
{
    return chip->core.clock.now;
}

void eveline_touch(eveline *chip, int finger, int x, int y)
{
    interrupted(chip);
    if (finger >= 0 && finger < FINGERS)
        touch_press(chip->touch, finger, (point){x, y});
}

void eveline_release(eveline *chip, int finger)
{
    interrupted(chip);
    if (finger >= 0 && finger < FINGERS)
        touch_lift(chip->touch, finger);
}

void eveline_on_audio(eveline *chip, eveline_audio_listener *listener, void *user)
{
    interrupted(chip);
    audio_listen(chip->sound, listener, user);
}

static bool in_range(eveline_setting setting, int64_t value)
{
    static const struct {
        int64_t least, most;
    } ranges[] = {
        [EVELINE_SPI_HZ] = {LEAST_SPI_HZ, MOST_SPI_HZ},
        [EVELINE_I2C_ADDRESS] = {BUS_FIRST_I2C_ADDRESS, LAST_I2C_ADDRESS},
        [EVELINE_GPIO_INPUTS] = {0, PINS_GPIO},
        [EVELINE_RAM_NOISE] = {0, UINT32_MAX},
        [EVELINE_WIRING] = {WIRING_ANY, MOST_SWIZZLE},
        [EVELINE_UNCALIBRATED] = {0, 1},
        [EVELINE_TOUCH_RESISTANCE] = {0, MOST_RESISTANCE},
        [EVELINE_ALWAYS_LIT] = {0, 1},
    };
    return (size_t)setting < COUNT_OF(ranges) && value >= ranges[setting].least &&
           value <= ranges[setting].most;
}

bool eveline_set(eveline *chip, eveline_setting setting, int64_t value)
{
    core *c = interrupted(chip);
    if (!in_range(setting, value))
        return false;
    switch (setting) {
    case EVELINE_SPI_HZ:
        bus_set_clock(c, (uint32_t)value);
        break;
    case EVELINE_I2C_ADDRESS:
        c->bus.i2c_address = (uint32_t)value;
        break;
    case EVELINE_GPIO_INPUTS:
        pins_set_inputs(c, (uint32_t)value);
        break;
    case EVELINE_RAM_NOISE:
        c->memory.noise_seed = (uint32_t)value;
        memory_lose_ram_g(c);
        break;
    case EVELINE_WIRING:
        chip->wiring = (int)value;
        break;
    case EVELINE_ALWAYS_LIT:
        c->pins.always_lit = value;
        break;
    case EVELINE_UNCALIBRATED:
        touch_set_uncalibrated(chip->touch, value);
        break;
    case EVELINE_TOUCH_RESISTANCE:
        touch_set_resistance(chip->touch, (uint32_t)value);
        break;
    }
    return true;
}

const char *eveline_load_rom(eveline *chip, const uint8_t *image, size_t size)
{
    core *c = interrupted(chip);
    const family *f = c->family;
    memory_will_change(c, f->rom_start, f->rom_end - f->rom_start);
    const char *refusal = rom_replace(f, c->memory.flat, image, size);
    if (!refusal && c->power.booted)
        coproc_reload_fonts(chip->coproc);
    return refusal;
}

bool eveline_use_kernels(eveline *chip, const char *name)
{
    return name && raster_use_kernels(scanout_raster(chip->screen), name);
}
