/* An Arduino's first serial port, on standard input and output. */
#ifndef EMU_ARDUINO_SHIELD_TERMINAL_H
#define EMU_ARDUINO_SHIELD_TERMINAL_H

#include <stdbool.h>
#include <stdint.h>

/* Starts zeroed. */
typedef struct {
    uint8_t typed[32];
    unsigned size, taken;
    uint64_t next_look;
    bool ended, unflushed;
} terminal;

void terminal_write(terminal *t, uint8_t byte);

/* Shows a line that is not finished yet. */
void terminal_flush(terminal *t);

/* How many bytes are waiting, from t->typed[t->taken] on. Never blocks. `now` is virtual time. */
unsigned terminal_available(terminal *t, uint64_t now);

#endif
