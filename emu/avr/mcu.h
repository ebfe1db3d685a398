/* A simulated Arduino in lockstep with the board. The processor leads, and the board catches up
 * before anything passes between them.
 *
 * Not modelled: a boot loader, fuses, a clock other than 16 MHz, I2C, and SPI by software or
 * through a USART. */
#ifndef EMU_AVR_MCU_H
#define EMU_AVR_MCU_H

#include "emu/arduino/shield/shield.h"
#include "emu/arduino/shield/terminal.h"
#include "emu/avr/model.h"

#include <avr_spi.h>
#include <avr_uart.h>
#include <sim_avr.h>

enum {
    MCU_MHZ = 16,
    MCU_PORTS = 'L' - 'A' + 1
};

typedef struct mcu mcu;

typedef struct {
    mcu *mcu;
    uint8_t outputs, levels; /* DDRx and PORTx */
    uint8_t wired;           /* the bits that are Arduino pins */
    uint8_t pins[8];
} port;

struct mcu {
    avr_io_t peripheral; /* first, so that simavr's reset callback leads back here */
    avr_t *avr;
    const model *model;
    board *board;
    shield *shield;
    port ports[MCU_PORTS];
    unsigned variables_end; /* 0 once the stack is known to have passed it */
    bool interrupt_low;
    avr_spi_t *spi;
    bool spi_busy;
    uint8_t spi_coming, spi_received;
    terminal terminal;
    avr_uart_t *uart;
};

/* Runs a program until the run is over. */
void mcu_run(board *b, shield *s, const model *kind, const image *program, uint8_t *eeprom);

/* Lets the board's time reach the processor's. */
void mcu_catch_up(mcu *m);

/* Says once if the stack has run into the variables. Not for a timer, which could catch the stack
 * pointer half written. */
void mcu_check_stack(mcu *m);

void pins_connect(mcu *m);
void pins_reset(mcu *m);
void pins_show_interrupt(mcu *m);

void spi_connect(mcu *m);

void uart_connect(mcu *m);
void uart_serve(mcu *m);

/* simavr's peripheral of this kind, such as "spi". */
avr_io_t *mcu_peripheral(const mcu *m, const char *kind);

#endif
