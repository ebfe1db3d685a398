/* Looks for mistakes in the host's transactions. The bus calls these with its own state up to
 * date: `bus.address` is the byte in hand. */
#ifndef CORE_TRAFFIC_H
#define CORE_TRAFFIC_H

#include "core/memory.h"
#include "core/registers.h"

enum {
    POLLED_REGISTERS = 4
};

/* The registers that the host has been reading, with no write and no change between. */
typedef struct {
    reg_id ids[POLLED_REGISTERS];
    uint32_t values[POLLED_REGISTERS];
    uint32_t count;
    uint64_t since, reads;
} poll_record;

void traffic_begins(core *c);
void traffic_cut_short(core *c, uint32_t header, uint32_t size);
void traffic_asleep(core *c);
void traffic_read(core *c, const region *r, uint32_t size);
void traffic_write(core *c, const region *r, uint32_t size);
void traffic_register_read(core *c, uint32_t address);
void traffic_register_write(core *c, reg_id id);
void traffic_write_pointer(core *c, uint32_t old); /* REG_CMD_WRITE has been written */
void traffic_port(core *c);

/* Reports that `who`, which may also be a command, "reads" or "writes to" no memory. */
void traffic_unmapped(core *c, const char *who, const char *access, uint32_t address,
                      uint32_t place);

#endif
