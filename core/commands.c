#include "core/commands.h"

enum {
    LATER,
    ALL
};
enum {
    NONE,
    DATA
};

static const command_info table[CMD_LIMIT] = {
#define COMMAND(name, opcode, families, arguments, follows)                                        \
    [opcode] = {"CMD_" #name, arguments, (families) == ALL, (follows) == DATA},
#include "core/commands.def"
#undef COMMAND
};

const command_info *command_named_by(uint32_t opcode)
{
    return opcode < CMD_LIMIT && table[opcode].name ? &table[opcode] : NULL;
}

const command_info *command_find(const family *of, uint32_t opcode)
{
    const command_info *info = command_named_by(opcode);
    return info && (info->ft80x || of->id != FAMILY_FT80X) ? info : NULL;
}
