/* /dev/spidevB.C. The first that the program opens is the chip's; others have nothing on them. */
#ifndef EMU_SPIDEV_SPI_H
#define EMU_SPIDEV_SPI_H

#define SPI_BUFFER_SIZE 4096 /* the default of the kernel's spidev.bufsiz */

/* A descriptor, or a negated errno. */
int spi_open(int bus, int select, int flags);

#endif
