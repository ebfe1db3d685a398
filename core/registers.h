/* The register table, and reads and writes of whole registers with their effects.
 *
 * Not modelled: reserved words of RAM_REG read as zero, and so does the text of REG_DATESTAMP. */
#ifndef CORE_REGISTERS_H
#define CORE_REGISTERS_H

#include "core/part.h"

typedef struct core core;

typedef enum {
#define REGISTER(name, ...) REG_##name,
#include "core/registers.def"
#undef REGISTER
    REG_COUNT,
    REG_NONE = REG_COUNT,
} reg_id;

typedef enum {
    ACCESS_RW,
    ACCESS_RO,
    ACCESS_LIVE, /* read only, and worked out when it is read */
    ACCESS_PORT, /* takes a stream of bytes without moving the address */
} reg_access;

enum {
    INT_SWAP = 1,
    INT_TOUCH = 2,
    INT_TAG = 4,
    INT_SOUND = 8,
    INT_PLAYBACK = 16,
    INT_CMDEMPTY = 32,
    INT_CMDFLAG = 64,
    INT_CONVCOMPLETE = 128,
};

enum {
    HOLD_COPROC = 1,
    HOLD_TOUCH = 2,
    HOLD_AUDIO = 4
}; /* REG_CPURESET */
enum {
    DLSWAP_LINE = 1,
    DLSWAP_FRAME = 2
};

/* The words from RAM_REG up to the last register. */
enum {
    REGISTER_WORDS = 0x7020 / 4
};

const char *register_name(reg_id id);
reg_access register_access(reg_id id);

/* 0 where the family lacks the register. */
uint32_t register_address(const family *of, reg_id id);
int register_bits(const family *of, reg_id id);

/* The register that holds this byte, or REG_NONE. */
reg_id register_at(const core *c, uint32_t address);

/* The same for any family, by a slow search. */
reg_id register_find(const family *of, uint32_t address);

void registers_map(core *c);
void registers_reset(core *c);

/* The present value, with no effect on the chip. */
uint32_t register_peek(core *c, reg_id id);

/* As the host or the coprocessor would: reading REG_INT_FLAGS clears it, and a write reaches the
 * engines that hear the register. An engine sets its own results in `core.reg` directly. */
uint32_t register_read(core *c, reg_id id);
void register_write(core *c, reg_id id, uint32_t value);

#endif
