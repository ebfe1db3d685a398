/* The benchmark's firmware: just enough of a driver for an FT812. */
#ifndef TOOLS_BENCH_DRIVER_H
#define TOOLS_BENCH_DRIVER_H

#include "emu/board/board.h"

#include <eveline/inspect.h>

#define DRIVER_PART "FT812"

enum {
    DRIVER_LIST_WORDS = 2048 /* in RAM_DL, and at most in one write */
};

/* Booted, and scanning out frames of that size. Ends the program if memory runs out. */
eveline *driver_boot(int width, int height);

/* Starts a write; the caller sends the data and raises CS_N. */
void driver_begin_write(eveline *chip, uint32_t address);
void driver_write(eveline *chip, uint32_t address, const void *data, size_t size);
void driver_write_words(eveline *chip, uint32_t address, const uint32_t *words, size_t count);
uint32_t driver_read(eveline *chip, uint32_t address);

/* Arguments are rounded to whole numbers. */
#define NUMBERS(...) ((const double[]){__VA_ARGS__})
uint32_t driver_encode(const char *instruction, const double *arguments);

/* Sends a display-list instruction or a coprocessor command by name, and waits until it is done.
 * `text` is NULL for a command without a string. */
void driver_instruction(eveline *chip, const char *name, const double *arguments);
void driver_command(eveline *chip, const char *name, const double *arguments, const char *text);

#endif
