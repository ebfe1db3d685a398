/* The 22-bit address space, as the host and the coprocessor see it.
 *
 * Not modelled: the coprocessor's and the touch engine's own RAM hold what is written to them and
 * nothing more, apart from the registers and the font table. */
#ifndef CORE_MEMORY_H
#define CORE_MEMORY_H

#include "core/part.h"

#include <string.h>

typedef struct core core;

typedef enum {
    REGION_NONE,
    REGION_RAM_G,
    REGION_RAM_PAL,
    REGION_ROM,
    REGION_RAM_DL,
    REGION_REGISTERS,
    REGION_RAM_CMD,
    REGION_ENGINE_RAM,
    REGION_LINE,
} region_kind;

typedef struct {
    region_kind kind;
    uint32_t start, end;
    uint8_t *bytes; /* what lies at `start`; NULL for registers and REGION_NONE */
} region;

typedef enum {
    AUTHOR_NOBODY, /* not written since the buffer was last on show */
    AUTHOR_HOST,
    AUTHOR_FIFO, /* passed through the coprocessor as it was */
    AUTHOR_COMMAND,
} author_kind;

/* Who wrote a word of a display list. */
typedef struct {
    uint32_t mark;   /* `address_space.mark` when the host sent it */
    uint16_t serial; /* tells one run of a command from the next */
    uint8_t opcode;  /* of the command */
    uint8_t kind;    /* an author_kind */
} author;

typedef struct {
    uint8_t bytes[RAM_DL_SIZE];
    author authors[RAM_DL_WORDS];
} display_list;

/* What is known of each granule of RAM_G. */
enum {
    GRANULE_SHIFT = 4
};
enum {
    GRANULE_UNWRITTEN,
    GRANULE_WRITTEN,
    GRANULE_PNG_SCRATCH
};

enum {
    ENGINE_RAM_SIZE = 4096,
    RAM_LINE_SIZE = 8192,
    FONT_TABLE_OFFSET = 0x74
};

typedef struct {
    uint8_t *flat; /* the graphics engine's view; see core/part.h */
    uint8_t *granules;
    bool palette_written; /* any of RAM_PAL */
    display_list lists[2];
    display_list *back, *front; /* RAM_DL, and the list on show */
    uint8_t ram_cmd[RAM_CMD_SIZE];
    uint32_t cmd_marks[RAM_CMD_SIZE / 4];
    uint32_t port_bytes; /* of a word that REG_CMDB_WRITE has begun */
    uint8_t coproc_ram[ENGINE_RAM_SIZE], touch_ram[ENGINE_RAM_SIZE];
    uint8_t line[RAM_LINE_SIZE];
    uint32_t mark;       /* the host's label for what it is sending, such as a script's line */
    uint32_t noise_seed; /* 0: RAM powers up as zeros */
} address_space;

bool memory_init(core *c);
void memory_free(core *c);

/* What the RAMs hold after a loss of power. */
void memory_power_up(core *c);
void memory_lose_ram_g(core *c);
void memory_restore_chip_id(core *c);

/* The region that holds `address`, or the gap that it falls into. */
region memory_region(core *c, uint32_t address);

/* Reads and writes at any address, with every effect. Addresses wrap at 22 bits. What is unmapped
 * or read-only ignores a write in silence: the caller knows whom to blame. */
void memory_read(core *c, uint32_t address, uint8_t *data, size_t size);
void memory_write(core *c, uint32_t address, const uint8_t *data, size_t size);
uint32_t memory_read32(core *c, uint32_t address);

/* A read without effects. */
void memory_peek(core *c, uint32_t address, uint8_t *data, size_t size);

/* Lets the engines catch up before bytes of the flat view change. Until the time returned, or the
 * next event, further changes to those bytes need no new warning. */
uint64_t memory_will_change(core *c, uint32_t offset, uint32_t size);

/* Changes RAM_G, for a caller that has warned the engines. `size` is not 0. */
static inline void memory_store(address_space *m, uint32_t offset, const uint8_t *data,
                                uint32_t size)
{
    uint32_t first = offset >> GRANULE_SHIFT, last = (offset + size - 1) >> GRANULE_SHIFT;
    memmove(m->flat + offset, data, size);
    memset(m->granules + first, GRANULE_WRITTEN, size == 1 ? 1 : last - first + 1);
}

/* Whether the bytes lie in the part's RAM_G. */
bool memory_in_ram_g(const core *c, uint32_t address, uint64_t size);

/* How many of the granules that these bytes of RAM_G touch are of a kind. */
uint32_t memory_count_granules(const core *c, uint32_t address, uint32_t size, uint8_t kind);

/* Bytes for REG_CMDB_WRITE. */
void memory_feed_port(core *c, uint8_t byte);

#endif
