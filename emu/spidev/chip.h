/* The board, through libeveline_host. That is loaded only once a program opens an SPI device, so
 * that shells and wrappers do not carry it. Call these with the devices locked. */
#ifndef EMU_SPIDEV_CHIP_H
#define EMU_SPIDEV_CHIP_H

#include <eveline/host.h>

typedef struct {
    __typeof__(eveline_host_select) *select;
    __typeof__(eveline_host_transfer) *transfer;
    __typeof__(eveline_host_spi_clock) *spi_clock;
    __typeof__(eveline_host_power_down) *power_down;
    __typeof__(eveline_host_delay) *delay;
    __typeof__(eveline_host_time) *time;
    __typeof__(eveline_host_interrupt) *interrupt;
} chip_pins;

/* Switches the board on, if it is not yet. False, with the reason printed, on failure. */
bool chip_connect(void);

/* NULL before that, and in a forked child, where the board is not. */
const chip_pins *chip(void);

#endif
