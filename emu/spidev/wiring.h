/* Which of the computer's pins are the chip's CS_N, PD_N and INT_N. Options name them, or else they
 * are told from the way that the program uses them. Call with the devices locked. */
#ifndef EMU_SPIDEV_WIRING_H
#define EMU_SPIDEV_WIRING_H

#include "emu/spidev/gpio.h"

#include <stddef.h>

/* Exits if one is bad. Not done at start-up, as a linked sketch names its pins in other ways. */
void wiring_read_options(void);

/* Gives a chip that has just been switched on the levels of its pins. */
void wiring_connect(void);

/* The program has set up a line, or with `written` has given it a value. */
void wiring_driven(gpio_line *line, bool was_low, bool written);

/* The level of a line that the program does not drive. */
bool wiring_input(const gpio_line *line);

/* The program is about to send a message of `size` bytes, which begins with `first`. */
void wiring_before_message(size_t size, uint8_t first);

/* The SPI controller's own chip select. False if a GPIO line does that job instead. */
bool wiring_controller_select(bool low);

/* The program sleeps. Needs no lock. */
void wiring_slept(uint64_t nanoseconds);

#endif
