#include "emu/arduino/shield/wiring.h"

#include "emu/board/board.h"
#include "emu/board/report.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    USUAL_INTERRUPT_PIN = 2, /* an Uno's INT0, and where the Gameduino shields put INT_N */
    HOST_COMMAND_SIZE = 3
};

/* A pin is also low for a moment between pinMode() and its first digitalWrite(). */
#define SHORTEST_POWER_PULSE (BOARD_MS / 2)

static bool parse_pin(const char *option, const char *text, unsigned pin_count, unsigned *pin)
{
    if (!text)
        return true;
    if (strcmp(text, "none") == 0) {
        *pin = PIN_NONE;
        return true;
    }
    char *end;
    unsigned long number = strtoul(text, &end, 10);
    if (!isdigit((unsigned char)*text) || *end || number >= pin_count) {
        report_error("%s needs an Arduino pin from 0 to %u, or none, not '%s'", option,
                     pin_count - 1, text);
        return false;
    }
    *pin = (unsigned)number;
    return true;
}

bool wiring_init(wiring *w, const run_options *options, unsigned pin_count)
{
    *w = (wiring){.select = PIN_UNKNOWN,
                  .power_down = PIN_UNKNOWN,
                  .interrupt = USUAL_INTERRUPT_PIN,
                  .card = options->sd ? PIN_UNKNOWN : PIN_NONE,
                  .last_pulsed = PIN_NONE};
    if (!parse_pin("--cs-pin", options->cs_pin, pin_count, &w->select) ||
        !parse_pin("--pd-pin", options->pd_pin, pin_count, &w->power_down) ||
        !parse_pin("--int-pin", options->int_pin, pin_count, &w->interrupt))
        return false;
    if (w->select < PIN_NONE && w->select == w->power_down) {
        report_error("--cs-pin and --pd-pin cannot both be pin %u", w->select);
        return false;
    }
    return true;
}

bool wiring_is_low(const wiring *w, unsigned pin)
{
    return pin < WIRING_MAX_PINS && w->pins[pin].low;
}

static bool is_host_command(const uint8_t *bytes, size_t size)
{
    static const uint8_t commands[] = {0x00, 0x41, 0x42, 0x43, 0x44, 0x48,
                                       0x49, 0x50, 0x61, 0x62, 0x68, 0x70};
    /* Some drivers wake the chip with a whole read of address 0. */
    bool fits = size == HOST_COMMAND_SIZE || (bytes[0] == 0 && bytes[1] == 0);
    return fits && bytes[2] == 0 && memchr(commands, bytes[0], sizeof commands);
}

/* Firmware that forgets to wake the chip must reach it too, to be told so. */
static bool is_register_access(const uint8_t *bytes)
{
    unsigned page = (bytes[0] & 0x7Fu) << 8 | bytes[1];
    return page == 0x3020 || page == 0x1024 || page == 0x0C00;
}

size_t wiring_see_edge(wiring *w, unsigned pin, bool low, uint64_t time)
{
    pin_history *p = &w->pins[pin];
    if (low) {
        *p = (pin_history){true, time, w->bytes, ++w->edges};
        return 0;
    }
    p->low = false;
    uint64_t size = w->bytes - p->fell_at_byte;
    if (size == 0 && time - p->fell_at_time >= SHORTEST_POWER_PULSE)
        w->last_pulsed = pin;
    if (w->select != PIN_UNKNOWN || pin == w->card || pin == w->power_down ||
        size < HOST_COMMAND_SIZE || size > WIRING_HISTORY)
        return 0;
    const uint8_t *bytes = w->recent + WIRING_HISTORY - size;
    if (!is_host_command(bytes, size) && !is_register_access(bytes))
        return 0;
    w->select = pin;
    return size;
}

static unsigned last_pin_to_fall(const wiring *w)
{
    unsigned last = PIN_UNKNOWN;
    uint64_t edge = 0;
    for (unsigned pin = 0; pin < WIRING_MAX_PINS; pin++)
        if (w->pins[pin].low && w->pins[pin].fell_as_edge > edge) {
            last = pin;
            edge = w->pins[pin].fell_as_edge;
        }
    return last;
}

size_t wiring_see_byte(wiring *w, uint8_t mosi)
{
    static const uint8_t card_reset[] = {0x40, 0, 0, 0, 0, 0x95};
    memmove(w->recent, w->recent + 1, WIRING_HISTORY - 1);
    w->recent[WIRING_HISTORY - 1] = mosi;
    w->bytes++;
    if (w->card != PIN_UNKNOWN || wiring_is_low(w, w->select) ||
        memcmp(w->recent + WIRING_HISTORY - sizeof card_reset, card_reset, sizeof card_reset) != 0)
        return 0;
    w->card = last_pin_to_fall(w);
    return w->card == PIN_UNKNOWN ? 0 : sizeof card_reset;
}
