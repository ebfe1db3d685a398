/* The microcontroller that a sketch built for this computer seems to run on. */
#ifndef EMU_ARDUINO_RUNTIME_MACHINE_H
#define EMU_ARDUINO_RUNTIME_MACHINE_H

#include "emu/arduino/shield/shield.h"
#include "emu/arduino/shield/terminal.h"

enum {
    MACHINE_PINS = 256,
    MICROSECOND = 1000,
    CALL_NS = MICROSECOND /* what a call into the core takes, so that polling moves time */
};

typedef struct {
    board *board;
    shield *shield;
    uint8_t *eeprom;
    terminal terminal;
    unsigned interrupt_pin;
    bool interrupt_low;
} machine;

/* Starts the machine if need be, which a constructor may ask for before main(). */
machine *machine_get(void);

uint64_t machine_time(void);

/* Lets time pass. The board hears of short spans in batches. */
void machine_spend(uint64_t nanoseconds);

/* Brings the board up to date and takes it. NULL once the run is over. */
machine *machine_enter(void);

/* Gives the board back, and runs an interrupt handler that is due. Takes NULL too. */
void machine_leave(machine *m);

#endif
