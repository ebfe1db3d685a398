/* Which of a microcontroller's pins go where: as the options say, or as the traffic shows. */
#ifndef EMU_ARDUINO_SHIELD_WIRING_H
#define EMU_ARDUINO_SHIELD_WIRING_H

#include "emu/board/options.h"

enum {
    WIRING_MAX_PINS = 256,
    PIN_NONE = WIRING_MAX_PINS,
    PIN_UNKNOWN, /* to be detected */
    WIRING_HISTORY = 8
};

typedef struct {
    bool low;
    uint64_t fell_at_time, fell_at_byte, fell_as_edge;
} pin_history;

typedef struct {
    unsigned select, power_down, interrupt, card;
    unsigned last_pulsed; /* the candidate for PD_N */
    pin_history pins[WIRING_MAX_PINS];
    uint64_t edges, bytes;
    uint8_t recent[WIRING_HISTORY]; /* the last bytes on MOSI, the newest last */
} wiring;

/* False, with the reason printed, if an option names no pin below `pin_count`. */
bool wiring_init(wiring *w, const run_options *options, unsigned pin_count);

/* False for PIN_NONE and PIN_UNKNOWN. */
bool wiring_is_low(const wiring *w, unsigned pin);

/* Watches a change of level. If that shows the pin to be CS_N, returns the size of the transaction
 * that the chip has missed, which is the end of `recent`; otherwise 0. */
size_t wiring_see_edge(wiring *w, unsigned pin, bool low, uint64_t time);

/* Watches a byte on MOSI. If it shows which pin selects the SD card, returns the size of the
 * command that the card has missed, this byte included; otherwise 0. */
size_t wiring_see_byte(wiring *w, uint8_t mosi);

#endif
