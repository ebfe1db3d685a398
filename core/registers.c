#include "core/registers.h"

#include "core/bits.h"
#include "core/core.h"

#include <string.h>

enum {
    POWER = 1 << ENGINE_POWER,
    PINS = 1 << ENGINE_PINS,
    GPU = 1 << ENGINE_GPU,
    TOUCH = 1 << ENGINE_TOUCH,
    AUDIO = 1 << ENGINE_AUDIO,
    COPROC = 1 << ENGINE_COPROC,
};

static const struct {
    const char *name;
    uint16_t offset[2]; /* FT80x, then the later families */
    uint8_t bits[2];
    uint32_t reset;
    reg_access access;
    unsigned heard_by;
} table[REG_COUNT] = {
#define REGISTER(name, offset80, bits80, offset81, bits81, reset, access, heard_by)                \
    {"REG_" #name, {offset80, offset81}, {bits80, bits81}, reset, ACCESS_##access, heard_by},
#include "core/registers.def"
#undef REGISTER
};

const char *register_name(reg_id id)
{
    return table[id].name;
}

reg_access register_access(reg_id id)
{
    return table[id].access;
}

int register_bits(const family *of, reg_id id)
{
    return table[id].bits[of->id != FAMILY_FT80X];
}

uint32_t register_address(const family *of, reg_id id)
{
    return register_bits(of, id) ? of->ram_reg + table[id].offset[of->id != FAMILY_FT80X] : 0;
}

reg_id register_at(const core *c, uint32_t address)
{
    uint32_t word = (address - c->family->ram_reg) / 4;
    return word < REGISTER_WORDS ? (reg_id)c->register_map[word] : REG_NONE;
}

reg_id register_find(const family *of, uint32_t address)
{
    for (reg_id id = 0; id < REG_COUNT; id++)
        if (register_bits(of, id) && register_address(of, id) == (address & ~3U))
            return id;
    return REG_NONE;
}

void registers_map(core *c)
{
    memset(c->register_map, REG_NONE, sizeof c->register_map);
    for (reg_id id = 0; id < REG_COUNT; id++)
        if (register_bits(c->family, id))
            c->register_map[(register_address(c->family, id) - c->family->ram_reg) / 4] =
                (uint8_t)id;
}

void registers_reset(core *c)
{
    for (reg_id id = 0; id < REG_COUNT; id++)
        c->reg[id] = table[id].reset;
    c->reg[REG_FREQUENCY] = c->family->clock_hz;
    if (c->part->color_bits == 6)
        c->reg[REG_OUTBITS] = 0666;
    if (!c->part->capacitive)
        c->reg[REG_TOUCH_CONFIG] |= 0x8000;
    if (c->family->id == FAMILY_FT80X) {
        c->reg[REG_CPURESET] = 0;
        c->reg[REG_TOUCH_CHARGE] = 6000;
    }
}

uint32_t register_peek(core *c, reg_id id)
{
    if (table[id].access == ACCESS_LIVE)
        for (int i = 0; i < ENGINE_COUNT; i++)
            if (table[id].heard_by >> i & 1 && c->engines[i].refresh)
                c->engines[i].refresh(c->engines[i].self, id);
    return c->reg[id];
}

uint32_t register_read(core *c, reg_id id)
{
    uint32_t value = register_peek(c, id);
    if (id == REG_INT_FLAGS && value) {
        c->reg[id] = 0;
        core_signal(c, SIGNAL_FLAGS_CLEARED);
    }
    return value;
}

void register_write(core *c, reg_id id, uint32_t value)
{
    int bits = register_bits(c->family, id);
    if (!bits || table[id].access != ACCESS_RW)
        return;
    uint32_t old = c->reg[id];
    c->reg[id] = bits_unsigned(value, 0, bits);
    for (int i = 0; i < ENGINE_COUNT; i++)
        if (table[id].heard_by >> i & 1 && c->engines[i].written)
            c->engines[i].written(c->engines[i].self, id, old);
}
