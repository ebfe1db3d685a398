/* Spells out the bytes on the bus as host commands, reads and writes. */
#ifndef TOOLS_TRACE_ACCESSES_H
#define TOOLS_TRACE_ACCESSES_H

#include "tools/trace/names.h"
#include "tools/trace/stream.h"

enum {
    ACCESS_BYTES_SHOWN = 12
};

typedef struct {
    transcript *transcript;
    eveline *chip;
    names names;
    stream stream;
    uint8_t ring[RAM_CMD_BYTES]; /* RAM_CMD as the host wrote it, without results */

    bool selected;
    uint32_t header;
    int header_bytes, dummy_bytes;
    bool moved;     /* this transaction has carried data */
    uint32_t start; /* of the piece of it that is not printed yet */
    uint32_t count;
    uint8_t bytes[ACCESS_BYTES_SHOWN];
    uint32_t ring_from; /* REG_CMD_WRITE before that piece */
} accesses;

/* Zero the struct before the first chip. */
void accesses_attach(accesses *a, transcript *t, eveline *chip);

/* Prints what is unfinished. It does not look at the chip, which may be gone. */
void accesses_finish(accesses *a);

/* Call these just after the chip has had the same. */
void accesses_select(accesses *a, bool selected);
void accesses_take(accesses *a, uint8_t mosi, uint8_t miso);
void accesses_i2c(accesses *a, const uint8_t *write, size_t write_size, const uint8_t *read,
                  size_t read_size);

#endif
