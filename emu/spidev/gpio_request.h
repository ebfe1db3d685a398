/* Lines that a program holds through a descriptor of the GPIO character device. Version 1 of its
 * interface is turned into version 2. Results below 0 are negated errnos. */
#ifndef EMU_SPIDEV_GPIO_REQUEST_H
#define EMU_SPIDEV_GPIO_REQUEST_H

#include "emu/spidev/gpio.h"

typedef struct gpio_request {
    gpio_line *lines[GPIO_V2_LINES_MAX];
    uint32_t count;
    char consumer[GPIO_MAX_NAME_SIZE];
    bool version_1;
    int event_pipe; /* the end that we write */
    uint32_t events;
} gpio_request;

/* Returns the new descriptor. */
int gpio_request_open(int chip, const struct gpio_v2_line_request *wanted, bool version_1);

/* GPIOHANDLE_REQUEST_* and default values as a configuration of version 2. */
long gpio_request_convert(uint32_t flags, const uint8_t values[GPIOHANDLES_MAX],
                          struct gpio_v2_line_config *config);

/* Queues an event for the holder of the line. */
void gpio_request_report(gpio_line *line, bool rising);

#endif
