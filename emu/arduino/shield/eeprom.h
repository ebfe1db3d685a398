/* An Arduino's EEPROM, which --eeprom keeps in a file. */
#ifndef EMU_ARDUINO_SHIELD_EEPROM_H
#define EMU_ARDUINO_SHIELD_EEPROM_H

#include <stdint.h>

enum {
    EEPROM_SIZE = 4096, /* a Mega's; an Uno uses the first quarter */
    EEPROM_BLANK = 0xFF
};

/* Blank without a `path`, or if that file is new. Each write reaches the file at once, however the
 * process ends. NULL, with the reason printed, on failure. */
uint8_t *eeprom_open(const char *path);
void eeprom_close(uint8_t *eeprom);

#endif
