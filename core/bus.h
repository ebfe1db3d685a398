/* The host's port: the SPI slave, and the FT80x's I2C framing around the same transactions.
 *
 * A byte takes a whole number of nanoseconds, and has its effect when its last bit arrives. */
#ifndef CORE_BUS_H
#define CORE_BUS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct core core;

typedef enum {
    BUS_DESELECTED,
    BUS_HEADER,
    BUS_DUMMY,
    BUS_READ,
    BUS_WRITE,
    BUS_IGNORE, /* the rest of a host command, or of a transaction that the chip sleeps through */
} bus_phase;

enum {
    BUS_DEFAULT_HZ = 10000000,
    BUS_FIRST_I2C_ADDRESS = 0x20,
};

typedef struct {
    bus_phase phase;
    uint32_t hz, i2c_address;
    uint64_t byte_ns, busy_ns;
    uint32_t header, header_bytes, dummy_bytes;
    uint32_t start, address; /* of the transaction's first data byte, and of its next */
    uint64_t moved;          /* data bytes so far, outside RAM_G */
    uint64_t unannounced;    /* bytes written to RAM_CMD since REG_CMD_WRITE was */

    /* A register is read and written whole. These are the bytes that have been fetched, or that
     * have arrived, in the word that holds `address`. */
    uint8_t latch[4];
    uint32_t latched;

    /* RAM_G up to this address may be written until this time with no engine the wiser. */
    uint32_t window_end;
    uint64_t window_until;
} bus_unit;

void bus_init(core *c);
void bus_set_clock(core *c, uint32_t hz);
void bus_select(core *c, bool selected);
void bus_transfer(core *c, const uint8_t *mosi, uint8_t *miso, size_t size);
bool bus_i2c(core *c, unsigned address, const uint8_t *write, size_t write_size, uint8_t *read,
             size_t read_size);

/* For whoever changes the chip, or what it will read, between two bytes of a transaction. */
static inline void bus_close_window(bus_unit *bus)
{
    bus->window_until = 0;
}

#endif
