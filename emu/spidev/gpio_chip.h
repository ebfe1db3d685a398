/* /dev/gpiochipN. Not modelled: watching for changes to a line's set-up. */
#ifndef EMU_SPIDEV_GPIO_CHIP_H
#define EMU_SPIDEV_GPIO_CHIP_H

/* A descriptor, or a negated errno. */
int gpio_chip_open(int chip, int flags);

#endif
