/* The coprocessor's commands, as data: names, opcodes and the layout of their arguments. */
#ifndef CORE_COMMANDS_H
#define CORE_COMMANDS_H

#include "core/part.h"

#define COMMAND_PREFIX 0xFFFFFF00U

typedef enum {
#define COMMAND(name, opcode, ...) CMD_##name = (opcode),
#include "core/commands.def"
#undef COMMAND
    CMD_LIMIT,
} cmd_opcode;

enum {
    MAX_ARGUMENTS = 13
};

typedef struct {
    const char *name;      /* "CMD_TEXT" */
    const char *arguments; /* see commands.def */
    bool ft80x;            /* FT800 and FT801 have it too */
    bool data;
} command_info;

/* NULL where no family has the opcode. */
const command_info *command_named_by(uint32_t opcode);

/* NULL where this family does not. */
const command_info *command_find(const family *of, uint32_t opcode);

#endif
