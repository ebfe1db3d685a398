/* What the pointers of the command FIFO say. */
#ifndef CORE_FIFO_H
#define CORE_FIFO_H

#include "core/core.h"

enum {
    FIFO_MASK = RAM_CMD_SIZE - 1,
    FIFO_WORD_MASK = RAM_CMD_SIZE - 4,
    FIFO_FAULT = 0xFFF, /* in REG_CMD_READ */
};

static inline bool fifo_faulted(const core *c)
{
    return c->reg[REG_CMD_READ] == FIFO_FAULT;
}

static inline uint32_t fifo_used(const core *c)
{
    return (c->reg[REG_CMD_WRITE] - c->reg[REG_CMD_READ]) & FIFO_MASK;
}

/* After a fault this is odd, which is how several drivers notice one. */
static inline uint32_t fifo_space(const core *c)
{
    return (c->reg[REG_CMD_READ] - c->reg[REG_CMD_WRITE] - 4) & FIFO_MASK;
}

#endif
