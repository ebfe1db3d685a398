/* What is plugged into an Arduino, whether its sketch is built for this computer or runs on a
 * simulated AVR: the board and an SD card on one SPI bus. */
#ifndef EMU_ARDUINO_SHIELD_SHIELD_H
#define EMU_ARDUINO_SHIELD_SHIELD_H

#include "emu/board/board.h"

typedef struct shield shield;

/* NULL, with the reason printed, if one of the board's options cannot be met. */
shield *shield_open(board *b, unsigned pin_count);
void shield_close(shield *s);

/* Says why, if the firmware has never reached the chip. The board may be closed already. */
void shield_explain_silence(const shield *s);

/* A pin that is not driven counts as high. */
void shield_drive(shield *s, unsigned pin, bool low);

void shield_set_format(shield *s, uint32_t hz, unsigned mode, bool lsb_first);

/* One byte each way, in the board's time. */
uint8_t shield_exchange(shield *s, uint8_t mosi);

/* As board_i2c(), at this clock. */
bool shield_i2c(shield *s, uint32_t hz, unsigned address, const uint8_t *write, size_t write_size,
                uint8_t *read, size_t read_size);

/* The pin that INT_N is on; `pin_count` or more for none. */
unsigned shield_interrupt_pin(const shield *s);

#endif
