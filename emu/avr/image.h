/* An AVR program, read from an ELF or Intel HEX file. simavr's own readers trust their input. */
#ifndef EMU_AVR_IMAGE_H
#define EMU_AVR_IMAGE_H

#include "emu/arduino/shield/eeprom.h"

#include <stdbool.h>
#include <stddef.h>

enum {
    IMAGE_FLASH_SIZE = 256 * 1024,
    IMAGE_ERASED = 0xFF
};

typedef struct {
    uint8_t flash[IMAGE_FLASH_SIZE];
    size_t flash_used;
    unsigned variables_end; /* in RAM; 0 for a HEX file, which does not say */
    uint8_t eeprom[EEPROM_SIZE];
} image;

/* False, with the reason printed, on failure. */
bool image_read(image *program, const char *path);

/* The 16 bits of flash at an even byte address, which wraps. */
unsigned image_word(const image *program, size_t address);

#endif
