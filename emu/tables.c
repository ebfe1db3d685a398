/* The core's tables of parts, instructions and commands, as the public header has them. */
#include "core/commands.h"
#include "core/instructions.h"
#include "emu/chip.h"

#include <stdio.h>

static eveline_part described(const part *p)
{
    return (eveline_part){.name = p->name,
                          .family = p->family->name,
                          .ram_size = p->family->ram_g_size,
                          .max_size = (int)p->family->max_size,
                          .color_bits = p->color_bits,
                          .capacitive = p->capacitive};
}

bool eveline_part_at(size_t index, eveline_part *entry)
{
    if (part_at(index))
        *entry = described(part_at(index));
    return part_at(index) != NULL;
}

eveline_part eveline_part_of(const eveline *chip)
{
    return described(chip->core.part);
}

const family *family_named_by(const char *name)
{
    const part *p = part_find(name);
    return p ? p->family : NULL;
}

static void describe_instruction(const family *of, const instruction *from, eveline_instruction *to)
{
    *to = (eveline_instruction){.name = from->name,
                                .word = dl_word(from->opcode, 0),
                                .supported = instruction_supported(of, from->opcode)};
    for (size_t i = 0; i < MAX_FIELDS && from->fields[i].bits; i++, to->count++) {
        to->fields[i].shift = from->fields[i].shift;
        to->fields[i].bits = from->fields[i].bits;
        to->fields[i].is_signed = from->fields[i].kind == FIELD_SIGNED;
    }
}

bool eveline_instruction_at(const char *chip, size_t index, eveline_instruction *entry)
{
    const family *of = family_named_by(chip);
    if (!of || !instruction_at(of, index))
        return false;
    describe_instruction(of, instruction_at(of, index), entry);
    return true;
}

bool eveline_command_at(const char *chip, size_t index, eveline_command *entry)
{
    const family *of = family_named_by(chip);
    for (uint32_t opcode = 0; of && opcode < CMD_LIMIT; opcode++) {
        const command_info *info = command_named_by(opcode);
        if (info && index-- == 0) {
            *entry = (eveline_command){.name = info->name,
                                       .word = COMMAND_PREFIX | opcode,
                                       .supported = command_find(of, opcode) != NULL,
                                       .arguments = info->arguments,
                                       .data = info->data};
            return true;
        }
    }
    return false;
}

int eveline_disassemble(const char *chip, uint32_t word, char *text, size_t size)
{
    const family *of = family_named_by(chip);
    char spelling[SPELLING_SIZE];
    return of ? snprintf(text, size, "%s", instruction_spell(of, word, spelling)) : -1;
}
