/* An SDHC card in SPI mode. What the firmware writes lasts for the run and never reaches a file.
 *
 * Not modelled: CRC checks, erasing, locking, and the time that a real card takes. */
#ifndef EMU_ARDUINO_SHIELD_CARD_H
#define EMU_ARDUINO_SHIELD_CARD_H

#include <stdint.h>

typedef struct card card;

/* `path` is a folder or the image of a whole card. NULL, with the reason printed, on failure. */
card *card_open(const char *path);
void card_close(card *c);

uint8_t card_exchange(card *c, uint8_t mosi);
void card_deselect(card *c);

#endif
