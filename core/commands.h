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

/* The bits of an `options` argument: of images and video, and then of widgets. */
enum {
    OPT_MONO = 1 << 0,
    OPT_NODL = 1 << 1,
    OPT_NOTEAR = 1 << 2,
    OPT_FULLSCREEN = 1 << 3,
    OPT_MEDIAFIFO = 1 << 4,
    OPT_SOUND = 1 << 5,
    OPT_FLAT = 1 << 8,
    OPT_SIGNED = 1 << 8,
    OPT_CENTERX = 1 << 9,
    OPT_CENTERY = 1 << 10,
    OPT_RIGHTX = 1 << 11,
    OPT_NOBACK = 1 << 12,
    OPT_NOTICKS = 1 << 13,
    OPT_NOHM = 1 << 14,
    OPT_NOPOINTER = 1 << 14,
    OPT_NOSECS = 1 << 15,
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
