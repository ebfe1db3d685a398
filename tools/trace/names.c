#include "tools/trace/names.h"

#include "emu/board/lookup.h"

#include <eveline/inspect.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum {
    RAM_PAL_BYTES = 1024
};

void names_load(names *n, const eveline *chip)
{
    eveline_part part = eveline_part_of(chip);
    *n = (names){
        .ram_size = part.ram_size,
        .ram_dl = lookup_constant(chip, "RAM_DL"),
        .ram_cmd = lookup_constant(chip, "RAM_CMD"),
        .ram_pal = lookup_constant(chip, "RAM_PAL"),
        .cmd_write = lookup_constant(chip, "REG_CMD_WRITE"),
        .cmdb_write = lookup_constant(chip, "REG_CMDB_WRITE"),
        .cpureset = lookup_constant(chip, "REG_CPURESET"),
        .spi_width = lookup_constant(chip, "REG_SPI_WIDTH"),
    };
    const char *name;
    uint32_t value;
    for (size_t i = 0; n->count < NAMES_MOST && eveline_constant_at(part.name, i, &name, &value);
         i++)
        if (strncmp(name, "REG_", 4) == 0) {
            n->registers[n->count].name = name;
            n->registers[n->count++].address = value;
        }
}

const char *names_register(const names *n, uint32_t address)
{
    for (size_t i = 0; i < n->count; i++)
        if (n->registers[i].address == (address & ~3U))
            return n->registers[i].name;
    return NULL;
}

const char *names_spell(const names *n, uint32_t address, char text[NAME_SIZE])
{
    const struct {
        const char *name;
        uint32_t start, size;
    } areas[] = {
        {names_register(n, address), address & ~3U, 4},
        {"RAM_G", 0, n->ram_size},
        {"RAM_DL", n->ram_dl, RAM_DL_BYTES},
        {"RAM_CMD", n->ram_cmd, RAM_CMD_BYTES},
        {"RAM_PAL", n->ram_pal, RAM_PAL_BYTES},
    };
    for (size_t i = 0; i < sizeof areas / sizeof *areas; i++) {
        uint32_t offset = address - areas[i].start;
        if (!areas[i].name || address < areas[i].start || offset >= areas[i].size)
            continue;
        if (offset)
            snprintf(text, NAME_SIZE, "%s+0x%" PRIX32, areas[i].name, offset);
        else
            snprintf(text, NAME_SIZE, "%s", areas[i].name);
        return text;
    }
    snprintf(text, NAME_SIZE, "0x%06" PRIX32, address);
    return text;
}
