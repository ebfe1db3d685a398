/* The Arduino boards that can be simulated. */
#ifndef EMU_AVR_MODEL_H
#define EMU_AVR_MODEL_H

#include "emu/avr/image.h"

typedef struct {
    const char *mcu; /* simavr's name */
    size_t flash_size;
    unsigned ram_end;
    bool has_eind;
    const char *pins; /* port and bit of each Arduino pin: "D0D1" */
} model;

/* The board that a program is built for. NULL, with the reason printed, if it is none of them. */
const model *model_for(const image *program, const char *path);

#endif
