/* The values of --cs-pin, --pd-pin and --int-pin for a Linux program. */
#ifndef EMU_SPIDEV_PIN_H
#define EMU_SPIDEV_PIN_H

#include <stdbool.h>

enum {
    PIN_ANY_CHIP = -2,
    PIN_NONE = -1
};

typedef struct {
    int chip, number;
} pin;

/* "25", "1:19" for a line of /dev/gpiochip1 only, or "none". False for anything else. */
bool pin_parse(const char *text, pin *result);

#endif
