#include "tests/fuzz/invent.h"

#include "core/bits.h"
#include "core/commands.h"
#include "core/instructions.h"
#include "core/power.h"
#include "core/registers.h"

#include <string.h>

enum {
    HEADER_SIZE = 3,
    WRITE_BIT = 0x80,
};

uint32_t invent_number(uint32_t *state)
{
    uint32_t choice = test_random(state), any = test_random(state);
    uint32_t kinds[] = {any % 4,
                        any % 35,
                        any % 35,
                        any % 300,
                        (1U << any % 17) + any / 32 % 3 - 1,
                        (1U << any % 32) + any / 32 % 3 - 1,
                        any};
    uint32_t number = kinds[choice % COUNT_OF(kinds)];
    return choice >> 28 < 2 ? 0U - number : number;
}

static uint32_t some_register(uint32_t *state)
{
    return register_address(family_get(FAMILY_FT81X), test_random(state) % REG_COUNT);
}

uint32_t invent_address(uint32_t *state)
{
    const family *f = family_get(FAMILY_FT81X);
    const uint32_t edges[] = {f->ram_g_size, f->rom_start, f->ram_dl, f->ram_cmd, ADDRESS_SPACE};
    uint32_t choice = test_random(state) % 8;
    if (choice == 0)
        return some_register(state);
    uint32_t edge = choice == 1 ? edges[test_random(state) % COUNT_OF(edges)] : 0;
    return edge + invent_number(state);
}

/* Half are vertices, without which no other word has any effect. */
uint32_t invent_instruction(uint32_t *state)
{
    uint32_t choice = test_random(state);
    dl_opcode opcode = choice % 2   ? 1 + choice / 2 % DL_NOP
                       : choice & 2 ? DL_VERTEX2F
                                    : DL_VERTEX2II;
    if (choice >> 28 == 0)
        return dl_word(DL_BEGIN, PRIM_BITMAPS + choice / 4 % PRIM_RECTS);
    uint32_t word = dl_word(opcode, 0);
    const instruction *info;
    for (size_t i = 0; (info = instruction_at(family_get(FAMILY_FT81X), i)); i++)
        for (int k = 0; info->opcode == opcode && k < MAX_FIELDS && info->fields[k].bits; k++)
            word |= bits_unsigned(invent_number(state), 0, info->fields[k].bits)
                    << info->fields[k].shift;
    return word;
}

size_t invent_command(uint32_t *state, uint8_t out[INVENTION_SIZE])
{
    memset(out, 0, INVENTION_SIZE);
    uint32_t opcode = test_random(state) % CMD_LIMIT;
    const command_info *info = command_named_by(opcode);
    store32(out, info ? COMMAND_PREFIX | opcode : invent_instruction(state));
    size_t size = 4;
    for (const char *kind = info ? info->arguments : ""; *kind; kind++) {
        store32(out + size, *kind == 's' ? test_random(state) & 0x7FFF7F : invent_address(state));
        size += strchr("hH", *kind) ? 2 : 4;
    }
    return (size + 3) / 4 * 4;
}

size_t invent_transaction(uint32_t *state, uint8_t out[INVENTION_SIZE])
{
    static const uint8_t host_commands[] = {HOST_ACTIVE, HOST_ACTIVE, HOST_STANDBY,  HOST_SLEEP,
                                            HOST_CLKEXT, HOST_CLKSEL, HOST_RST_PULSE};
    uint8_t body[INVENTION_SIZE] = {0};
    uint32_t choice = test_random(state) % 16, address = some_register(state);
    size_t size = 4;
    if (choice == 0) {
        address = host_commands[test_random(state) % COUNT_OF(host_commands)] << 16;
        size = 0;
    } else if (choice < 8) {
        address = register_address(family_get(FAMILY_FT81X), REG_CMDB_WRITE);
        size = invent_command(state, body);
    } else {
        address = choice % 4 ? address : invent_address(state) & ADDRESS_MASK;
        store32(body, invent_number(state));
    }
    out[0] = (uint8_t)(address >> 16 | (choice && choice < 14 ? WRITE_BIT : 0));
    out[1] = (uint8_t)(address >> 8);
    out[2] = (uint8_t)address;
    memcpy(out + HEADER_SIZE, body, size);
    return HEADER_SIZE + size;
}
