#include "core/memory.h"

#include "core/bits.h"
#include "core/fifo.h"

#include <stdlib.h>
#include <string.h>

enum {
    REGISTER_PAGE = 0x1000,
    COPROC_RAM_OFFSET = 0x1000, /* from RAM_CMD */
    TOUCH_RAM_OFFSET = 0x3000,
    COPROC_REGISTERS_SIZE = 0x1C,
    RAM_G_WINDOW = 1 << 20,
};

/* What users have read from unmapped addresses on hardware. */
static const uint8_t unmapped[4] = {0xEF, 0xBE, 0xAD, 0xDE};

bool memory_init(core *c)
{
    address_space *m = &c->memory;
    uint8_t *block = calloc(ADDRESS_SPACE + 2 * MEMORY_GUARD, 1);
    m->flat = block ? block + MEMORY_GUARD : NULL;
    m->granules = calloc(c->family->ram_g_size >> GRANULE_SHIFT, 1);
    m->back = &m->lists[0];
    m->front = &m->lists[1];
    return m->flat && m->granules;
}

void memory_free(core *c)
{
    if (c->memory.flat)
        free(c->memory.flat - MEMORY_GUARD);
    free(c->memory.granules);
}

void memory_restore_chip_id(core *c)
{
    region r = memory_region(c, CHIP_ID_ADDRESS);
    uint8_t *id = r.bytes + (CHIP_ID_ADDRESS - r.start);
    memory_will_change(c, (uint32_t)(id - c->memory.flat), 4);
    store32(id, c->part->chip_id);
}

void memory_lose_ram_g(core *c)
{
    address_space *m = &c->memory;
    uint32_t size = c->family->ram_g_size;
    memory_will_change(c, 0, size);
    uint32_t noise = m->noise_seed * 0x9E3779B1U; /* small seeds would start with small words */
    for (uint32_t at = 0; at < size; at += 4) {
        noise ^= noise << 13;
        noise ^= noise >> 17;
        noise ^= noise << 5;
        store32(m->flat + at, noise);
    }
    memset(m->granules, GRANULE_UNWRITTEN, size >> GRANULE_SHIFT);
    memory_restore_chip_id(c);
}

void memory_power_up(core *c)
{
    address_space *m = &c->memory;
    memory_lose_ram_g(c);
    memory_will_change(c, c->family->ram_pal, RAM_PAL_SIZE);
    if (c->family->ram_pal)
        memset(m->flat + c->family->ram_pal, 0, RAM_PAL_SIZE);
    m->palette_written = false;
    memset(m->ram_cmd, 0, sizeof m->ram_cmd);
    memset(m->touch_ram, 0, sizeof m->touch_ram);
}

region memory_region(core *c, uint32_t address)
{
    const family *f = c->family;
    address_space *m = &c->memory;
    /* BT88x ignores two address bits, which is why its ID reads at 0x0C0000 as well as at 0. */
    if (address < (f->id == FAMILY_BT88X ? RAM_G_WINDOW : f->ram_g_size)) {
        uint32_t start = address & ~(f->ram_g_size - 1);
        return (region){REGION_RAM_G, start, start + f->ram_g_size, m->flat};
    }
    uint32_t registers_end = (f->ram_reg & ~(REGISTER_PAGE - 1U)) + REGISTER_PAGE;
    uint32_t coproc = f->ram_cmd + COPROC_RAM_OFFSET, touch = f->ram_cmd + TOUCH_RAM_OFFSET;
    uint32_t palette = f->ram_pal ? f->ram_pal : f->ram_reg;
    if (address >= f->ram_reg && address < registers_end)
        return (region){REGION_REGISTERS, f->ram_reg, registers_end, NULL};
    const region rest[] = {
        {REGION_ROM, f->rom_start, f->rom_end, m->flat + f->rom_start},
        {REGION_RAM_DL, f->ram_dl, f->ram_dl + RAM_DL_SIZE, m->back->bytes},
        {REGION_RAM_PAL, palette, f->ram_reg, m->flat + palette},
        {REGION_RAM_CMD, f->ram_cmd, f->ram_cmd + RAM_CMD_SIZE, m->ram_cmd},
        {REGION_REGISTERS, coproc, coproc + COPROC_REGISTERS_SIZE, NULL},
        {REGION_ENGINE_RAM, coproc + COPROC_REGISTERS_SIZE, coproc + ENGINE_RAM_SIZE,
         m->coproc_ram + COPROC_REGISTERS_SIZE},
        {REGION_ENGINE_RAM, touch, touch + ENGINE_RAM_SIZE, m->touch_ram},
        {REGION_LINE, f->ram_line, f->ram_line + 4 * f->max_size, m->line},
    };
    for (const region *r = rest; r < rest + COUNT_OF(rest); r++)
        if (address < r->end && r->start < r->end)
            return address >= r->start ? *r : (region){REGION_NONE, address, r->start, NULL};
    return (region){REGION_NONE, address, ADDRESS_SPACE, NULL};
}

bool memory_in_ram_g(const core *c, uint32_t address, uint64_t size)
{
    return address + size <= c->family->ram_g_size;
}

uint32_t memory_count_granules(const core *c, uint32_t address, uint32_t size, uint8_t kind)
{
    uint32_t end = c->family->ram_g_size, found = 0;
    if (!size || address >= end)
        return 0;
    uint32_t last = address + MIN(size, end - address) - 1;
    const uint8_t *first = c->memory.granules + (address >> GRANULE_SHIFT);
    size_t count = (last >> GRANULE_SHIFT) - (address >> GRANULE_SHIFT) + 1;
    if (memchr(first, kind, count))
        for (size_t i = 0; i < count; i++)
            found += first[i] == kind;
    return found;
}

uint64_t memory_will_change(core *c, uint32_t offset, uint32_t size)
{
    uint64_t until = NEVER;
    for (const engine *e = c->engines; e < c->engines + ENGINE_COUNT; e++) {
        uint64_t next_read = e->will_change ? e->will_change(e->self, offset, size) : NEVER;
        until = MIN(until, next_read);
    }
    return until;
}

/* The part of an access that is handled in one go: within a region, and within a register. */
static uint32_t piece_size(const region *r, uint32_t address, size_t size)
{
    uint32_t room = r->bytes ? r->end - address : 4 - address % 4;
    return (uint32_t)MIN(size, room);
}

static void read_register(core *c, uint32_t address, uint8_t word[4], bool effects)
{
    reg_id id = register_at(c, address);
    if (id == REG_NONE)
        store32(word, 0);
    else
        store32(word, effects && address % 4 == 0 ? register_read(c, id) : register_peek(c, id));
}

static void fetch(core *c, uint32_t address, uint8_t *data, size_t size, bool effects)
{
    while (size) {
        address &= ADDRESS_MASK;
        region r = memory_region(c, address);
        uint32_t piece = piece_size(&r, address, size);
        uint8_t word[4];
        if (r.kind == REGION_LINE && !c->reg[REG_BIST_EN]) {
            memset(data, 0, piece);
        } else if (r.bytes) {
            memcpy(data, r.bytes + (address - r.start), piece);
        } else if (r.kind == REGION_REGISTERS) {
            read_register(c, address, word, effects);
            memcpy(data, word + address % 4, piece);
        } else {
            memcpy(data, unmapped + address % 4, piece);
        }
        address += piece;
        data += piece;
        size -= piece;
    }
}

void memory_read(core *c, uint32_t address, uint8_t *data, size_t size)
{
    fetch(c, address, data, size, true);
}

void memory_peek(core *c, uint32_t address, uint8_t *data, size_t size)
{
    fetch(c, address, data, size, false);
}

void memory_feed_port(core *c, uint8_t byte)
{
    address_space *m = &c->memory;
    uint32_t word = c->reg[REG_CMD_WRITE] & FIFO_WORD_MASK;
    m->ram_cmd[word + m->port_bytes] = byte;
    if (++m->port_bytes < 4)
        return;
    m->port_bytes = 0;
    m->cmd_marks[word / 4] = m->mark;
    register_write(c, REG_CMD_WRITE, word + 4);
}

static void write_register(core *c, uint32_t address, const uint8_t *data, uint32_t size)
{
    reg_id id = register_at(c, address);
    if (id == REG_CMDB_WRITE) {
        for (uint32_t i = 0; i < size; i++)
            memory_feed_port(c, data[i]);
    } else if (id != REG_NONE && (int)(address % 4 * 8) < register_bits(c->family, id)) {
        uint8_t word[4];
        store32(word, c->reg[id]);
        memcpy(word + address % 4, data, size);
        register_write(c, id, load32(word));
    }
}

static void write_bytes(core *c, const region *r, uint32_t offset, const uint8_t *data,
                        uint32_t size)
{
    address_space *m = &c->memory;
    uint32_t last = offset + size - 1;
    if (r->kind == REGION_RAM_G || r->kind == REGION_RAM_PAL)
        memory_will_change(c, (uint32_t)(r->bytes - m->flat) + offset, size);
    if (r->kind == REGION_RAM_G)
        memory_store(m, offset, data, size);
    else
        memmove(r->bytes + offset, data, size);
    m->palette_written |= r->kind == REGION_RAM_PAL;
    if (r->kind == REGION_RAM_DL)
        for (uint32_t word = offset / 4; word <= last / 4; word++)
            m->back->authors[word] = (author){.mark = m->mark, .kind = AUTHOR_HOST};
    else if (r->kind == REGION_RAM_CMD)
        for (uint32_t word = offset / 4; word <= last / 4; word++)
            m->cmd_marks[word] = m->mark;
}

void memory_write(core *c, uint32_t address, const uint8_t *data, size_t size)
{
    while (size) {
        address &= ADDRESS_MASK;
        region r = memory_region(c, address);
        uint32_t piece = r.kind == REGION_NONE ? (uint32_t)MIN(size, r.end - address)
                                               : piece_size(&r, address, size);
        if (r.kind == REGION_REGISTERS)
            write_register(c, address, data, piece);
        else if (r.bytes && r.kind != REGION_ROM)
            write_bytes(c, &r, address - r.start, data, piece);
        address += piece;
        data += piece;
        size -= piece;
    }
}

uint32_t memory_read32(core *c, uint32_t address)
{
    uint8_t bytes[4];
    memory_read(c, address, bytes, sizeof bytes);
    return load32(bytes);
}
