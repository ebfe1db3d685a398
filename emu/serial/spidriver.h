/* The serial protocol of the SPIDriver, a USB to SPI adapter: bytes in, bytes out, and no system
 * call. Not modelled: the speed of its serial line, and its meters, which read fixed values. */
#ifndef EMU_SERIAL_SPIDRIVER_H
#define EMU_SERIAL_SPIDRIVER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    SPIDRIVER_MAX_DATA = 64,
    SPIDRIVER_MAX_REPLY = 80
};

typedef enum {
    SPIDRIVER_CS,
    SPIDRIVER_A,
    SPIDRIVER_B,
    SPIDRIVER_PINS
} spidriver_pin;

/* What the adapter is plugged into. */
typedef struct {
    void (*drive)(void *user, spidriver_pin pin, bool high);
    void (*transfer)(void *user, unsigned mode, const uint8_t *mosi, uint8_t *miso, size_t size);
    uint32_t (*uptime)(void *user); /* in seconds */
    void *user;
} spidriver_target;

typedef struct {
    spidriver_target target;
    bool high[SPIDRIVER_PINS];
    bool detached; /* the pins float, and the board pulls them up */
    uint8_t mode;
    uint16_t crc;
    uint8_t command[1 + SPIDRIVER_MAX_DATA];
    size_t received;
} spidriver;

/* All pins are high at first. */
void spidriver_init(spidriver *d, spidriver_target target);

/* Takes one byte from the client, and returns the size of the reply, which is mostly 0. */
size_t spidriver_take(spidriver *d, uint8_t byte, uint8_t reply[SPIDRIVER_MAX_REPLY]);

/* Forgets a command that has not arrived whole. */
void spidriver_abandon(spidriver *d);

#endif
