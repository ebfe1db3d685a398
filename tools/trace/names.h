/* The names of one part's addresses. */
#ifndef TOOLS_TRACE_NAMES_H
#define TOOLS_TRACE_NAMES_H

#include <eveline/eveline.h>

enum {
    NAMES_MOST = 256,
    NAME_SIZE = 48
};

typedef struct {
    struct {
        const char *name;
        uint32_t address;
    } registers[NAMES_MOST];
    size_t count;
    uint32_t ram_size, ram_dl, ram_cmd, ram_pal;
    uint32_t cmd_write, cmdb_write, cpureset, spi_width;
} names;

enum {
    RAM_DL_BYTES = 8192,
    RAM_CMD_BYTES = 4096
};

void names_load(names *n, const eveline *chip);

/* Of the register that holds this byte; NULL for none. */
const char *names_register(const names *n, uint32_t address);

/* Such as "REG_PCLK", "RAM_DL+0x10" or "0x0C0000". Returns `text`. */
const char *names_spell(const names *n, uint32_t address, char text[NAME_SIZE]);

#endif
