#include "core/traffic.h"

#include "core/bits.h"
#include "core/core.h"
#include "core/dl.h"
#include "core/fifo.h"

#include <stdio.h>

enum {
    MAX_SPI_HZ = 30000000,
    MAX_QUAD_HZ = 25000000,
    QUAD_SPI = 2,
    /* From RAM_REG. The data sheets reserve more, but drivers use words between the registers. */
    FT80X_REGISTERS_END = 0x190,
    RESERVED_START = 0x194,
    RESERVED_END = 0x564,
    REGISTERS_END = 0x57C,
    REGISTER_PAGE = 0x1000,
    PLACE_SIZE = 64,
    LEAST_POLLS = 50,
    TIGHT_POLL_NS = 200000,
};

#define STUCK_NS NS_PER_SECOND
#define CURE_FIFO_ROOM                                                                             \
    "write at most 4092 - ((REG_CMD_WRITE - REG_CMD_READ) & 4095) bytes, and then move "           \
    "REG_CMD_WRITE"

/* "REG_PCLK (0x302070)", or the bare address. */
static const char *place_name(const core *c, uint32_t address, char text[PLACE_SIZE])
{
    reg_id id = register_at(c, address);
    if (id == REG_NONE)
        (void)snprintf(text, PLACE_SIZE, "0x%06X", address);
    else
        (void)snprintf(text, PLACE_SIZE, "%s (0x%06X)", register_name(id), address);
    return text;
}

void traffic_begins(core *c)
{
    const bus_unit *bus = &c->bus;
    if (!c->diagnostics.listener)
        return;
    if (bus->phase != BUS_DUMMY)
        c->polls.count = 0;
    bool quad = (c->reg[REG_SPI_WIDTH] & 3) == QUAD_SPI;
    uint32_t limit = quad ? MAX_QUAD_HZ : MAX_SPI_HZ;
    if (c->family->id == FAMILY_BT88X && c->clock.hz)
        limit = MIN(limit, quad ? c->clock.hz / 2 : c->clock.hz);
    if (bus->hz > limit)
        diag_report(c, DIAG_SPI_TOO_FAST, 0, "lower the SPI clock",
                    "the SPI clock is %u Hz; the %s takes at most %u Hz%s", bus->hz, c->part->name,
                    limit, quad ? " in quad mode" : "");
}

void traffic_cut_short(core *c, uint32_t header, uint32_t size)
{
    uint32_t first = header >> 8 * (size - 1);
    if (first >> 6 == 1)
        diag_report(c, DIAG_HOST_COMMAND, first, "send all three bytes before raising CS_N",
                    "host command 0x%02X is ignored, because CS_N rose after %u of its 3 bytes",
                    first, size);
}

void traffic_asleep(core *c)
{
    char place[PLACE_SIZE];
    bool writes = c->bus.phase == BUS_WRITE;
    diag_report(c, DIAG_CHIP_ASLEEP, writes,
                c->power.pin_low
                    ? "raise PD_N, send the host command ACTIVE, and wait for REG_ID to read 0x7C"
                    : "send the host command ACTIVE (00 00 00), and wait for REG_ID to read 0x7C",
                "a %s %s %s, because the chip is in %s", writes ? "write to" : "read of",
                place_name(c, c->bus.address, place), writes ? "is lost" : "gives 0",
                power_state_name(c->power.state));
}

/* What another family keeps at the address, or NULL. */
static const char *foreign_name(const family *other, uint32_t address)
{
    reg_id id = register_find(other, address);
    if (id != REG_NONE)
        return register_name(id);
    if (address - other->ram_dl < RAM_DL_SIZE)
        return "RAM_DL";
    if (address - other->ram_cmd < RAM_CMD_SIZE)
        return "RAM_CMD";
    return other->ram_pal && address - other->ram_pal < RAM_PAL_SIZE ? "RAM_PAL" : NULL;
}

void traffic_unmapped(core *c, const char *who, const char *access, uint32_t address,
                      uint32_t place)
{
    if (!diag_wanted(c, DIAG_UNMAPPED_ADDRESS))
        return;
    const family *other = family_get(c->family->id == FAMILY_FT80X ? FAMILY_FT81X : FAMILY_FT80X);
    const char *name = foreign_name(other, address);
    if (name)
        diag_report(c, DIAG_UNMAPPED_ADDRESS, place,
                    "build the driver for this chip's family, or choose the part that it is for",
                    "%s %s 0x%06X, which reaches nothing on the %s; that is %s on the %s", who,
                    access, address, c->part->name, name, other->name);
    else
        diag_report(c, DIAG_UNMAPPED_ADDRESS, place,
                    "check the address against this part's memory map",
                    "%s %s 0x%06X, which reaches nothing on the %s, whose RAM_G ends at 0x%06X",
                    who, access, address, c->part->name, c->family->ram_g_size - 1);
}

static void report_unmapped(core *c, const char *access)
{
    traffic_unmapped(c, "the host", access, c->bus.address, c->bus.start);
}

/* Whether the transaction begins in a stretch of RAM_REG that has no registers. */
static bool begins_past_registers(const core *c, uint32_t address)
{
    uint32_t offset = address - c->family->ram_reg;
    if (address != c->bus.start || offset >= REGISTER_PAGE)
        return false;
    if (c->family->id == FAMILY_FT80X)
        return offset >= FT80X_REGISTERS_END;
    return offset >= REGISTERS_END || (offset >= RESERVED_START && offset < RESERVED_END);
}

/* Whether any of the bytes in hand lie among the commands that have yet to run. */
static bool touches_unread(const core *c, uint32_t size)
{
    uint32_t used = fifo_used(c);
    uint32_t offset = (c->bus.address - c->family->ram_cmd - c->reg[REG_CMD_READ]) % RAM_CMD_SIZE;
    return used && !fifo_faulted(c) && !core_holds(c, HOLD_COPROC) &&
           (offset < used || offset + size > RAM_CMD_SIZE);
}

void traffic_read(core *c, const region *r, uint32_t size)
{
    c->polls.count = 0;
    if (r->kind == REGION_NONE && !c->bus.moved)
        report_unmapped(c, "reads");
    else if (r->kind == REGION_RAM_G && !c->bus.moved &&
             memory_count_granules(c, c->bus.address, 1, GRANULE_PNG_SCRATCH))
        diag_report(c, DIAG_PNG_SCRATCH, c->bus.start, CURE_PNG_SCRATCH,
                    "the host reads 0x%06X, which decoding a PNG has overwritten", c->bus.start);
    else if (r->kind == REGION_RAM_CMD && touches_unread(c, size))
        diag_report(c, DIAG_EARLY_RESULT, 0,
                    "wait until REG_CMD_READ equals REG_CMD_WRITE before reading a result",
                    "RAM_CMD + 0x%03X is read before its command has run: REG_CMD_READ is 0x%03X "
                    "and REG_CMD_WRITE is 0x%03X",
                    c->bus.address - r->start, c->reg[REG_CMD_READ], c->reg[REG_CMD_WRITE]);
}

static void report_run_over(core *c)
{
    const bus_unit *bus = &c->bus;
    diag_report(c, DIAG_RAM_OVERFLOW, bus->start, "keep the data within RAM_G",
                "a write from 0x%06X runs past the %u KiB of RAM_G of the %s", bus->start,
                c->family->ram_g_size >> 10, c->part->name);
}

static void check_fifo_write(core *c, uint32_t size)
{
    c->bus.unannounced += size;
    if (c->bus.moved + size > RAM_CMD_SIZE)
        diag_report(c, DIAG_FIFO_OVERRUN, 0, CURE_FIFO_ROOM,
                    "one write from RAM_CMD + 0x%03X is longer than the FIFO's %u bytes, and "
                    "overwrites its own commands before they have run",
                    c->bus.start - c->family->ram_cmd, RAM_CMD_SIZE);
    else if (touches_unread(c, size))
        diag_report(c, DIAG_FIFO_OVERRUN, 0, CURE_FIFO_ROOM,
                    "a write from RAM_CMD + 0x%03X overwrites commands that have not run: "
                    "REG_CMD_READ is 0x%03X and REG_CMD_WRITE is 0x%03X",
                    c->bus.start - c->family->ram_cmd, c->reg[REG_CMD_READ], c->reg[REG_CMD_WRITE]);
}

/* Setting the pointer to 0 empties the FIFO on purpose, unless the bytes written lead there. */
void traffic_write_pointer(core *c, uint32_t old)
{
    uint32_t read = c->reg[REG_CMD_READ], write = c->reg[REG_CMD_WRITE];
    uint64_t used = (old - read) & FIFO_MASK, added = c->bus.unannounced;
    c->bus.unannounced = 0;
    if (((old + added) & FIFO_MASK) != write)
        added = write ? (write - old) & FIFO_MASK : 0;
    if (used + added >= RAM_CMD_SIZE && !fifo_faulted(c) && !core_holds(c, HOLD_COPROC))
        diag_report(
            c, DIAG_FIFO_OVERRUN, 0, CURE_FIFO_ROOM,
            "REG_CMD_WRITE moves on by %llu bytes, to 0x%03X, when the FIFO has room for %u, "
            "so commands that have not run are lost",
            (unsigned long long)added, write, (read - old - 4) & FIFO_MASK);
}

/* RAM_DL is followed by the registers, or on FT80x by RAM_PAL. A write there carries the list on if
 * it began in RAM_DL, or if the host has filled RAM_DL without ending the list. */
static bool check_list_end(core *c)
{
    const bus_unit *bus = &c->bus;
    const display_list *list = c->memory.back;
    if (bus->address != c->family->ram_dl + RAM_DL_SIZE)
        return false;
    bool unended = list->authors[RAM_DL_WORDS - 1].kind == AUTHOR_HOST &&
                   dl_opcode_of(load32(&list->bytes[RAM_DL_SIZE - 4])) != DL_DISPLAY;
    if (bus->moved || unended)
        diag_report(c, DIAG_DL_OVERFLOW, 0, "keep the list within 2048 words",
                    "the host writes a list past the %u bytes of RAM_DL, and into %s", RAM_DL_SIZE,
                    c->family->ram_pal ? "RAM_PAL" : "the registers");
    return bus->moved || unended;
}

void traffic_write(core *c, const region *r, uint32_t size)
{
    const bus_unit *bus = &c->bus;
    bool from_ram_g = bus->start < c->family->ram_g_size;
    if (r->kind == REGION_RAM_CMD)
        check_fifo_write(c, size);
    else if (r->kind == REGION_RAM_G || (from_ram_g && bus->address == c->family->ram_g_size))
        report_run_over(c);
    else if (check_list_end(c) || from_ram_g || bus->moved)
        return;
    else if (r->kind == REGION_NONE ||
             (r->kind == REGION_ROM && foreign_name(family_get(FAMILY_FT80X), bus->address)))
        report_unmapped(c, "writes to");
    else if (r->kind == REGION_ROM)
        diag_report(c, DIAG_READ_ONLY, bus->start, "write to RAM_G instead",
                    "a write to 0x%06X is lost, because that is ROM", bus->address);
}

void traffic_register_write(core *c, reg_id id)
{
    const bus_unit *bus = &c->bus;
    char place[PLACE_SIZE];
    if (check_list_end(c))
        return;
    if (begins_past_registers(c, bus->address))
        report_unmapped(c, "writes to");
    /* A burst across several registers may well pass over read-only ones. */
    else if (id != REG_NONE && bus->address == bus->start && register_access(id) != ACCESS_RW)
        diag_report(c, DIAG_READ_ONLY, id, "check the register's address",
                    "a write to %s is lost, because it is read-only",
                    place_name(c, bus->address, place));
}

void traffic_port(core *c)
{
    if (c->memory.port_bytes == 3 && !fifo_space(c) && !fifo_faulted(c))
        diag_report(c, DIAG_FIFO_OVERRUN, 0,
                    "read REG_CMDB_SPACE, and write no more bytes than it allows",
                    "REG_CMDB_WRITE is written while REG_CMDB_SPACE is 0, which loses the %u bytes "
                    "of commands from REG_CMD_READ = 0x%03X on",
                    fifo_used(c), c->reg[REG_CMD_READ]);
}

/* Whether a finger, a pin or an engine at work could yet change what the host reads. */
static bool may_change(const core *c, reg_id id)
{
    const uint64_t *due = c->clock.due;
    bool sensed = (id >= REG_TOUCH_RAW_XY && id <= REG_TOUCH_TAG4) ||
                  (id >= REG_TRACKER && id <= REG_TRACKER_4) || id == REG_CTOUCH_TOUCH4_X ||
                  id == REG_TOUCH_DIRECT_XY || id == REG_TOUCH_DIRECT_Z1Z2 || id == REG_GPIO ||
                  id == REG_GPIOX || id == REG_INT_FLAGS;
    bool coproc_works = fifo_used(c) && !fifo_faulted(c) && !core_holds(c, HOLD_COPROC);
    return sensed || coproc_works || due[EVENT_COPROC] != NEVER || due[EVENT_SOUND] != NEVER ||
           due[EVENT_PLAYBACK] != NEVER || due[EVENT_BOOT] != NEVER;
}

/* Why a wait on this register is hopeless at any pace of polling, or NULL. */
static const char *hopeless(const core *c, reg_id id)
{
    bool of_fifo = id == REG_CMD_READ || id == REG_CMD_WRITE || id == REG_CMDB_SPACE;
    if (of_fifo && fifo_faulted(c))
        return "the coprocessor has faulted: test for REG_CMD_READ = 0xFFF, and reset it";
    if ((of_fifo && core_holds(c, HOLD_COPROC)) || (id == REG_CPURESET && c->reg[id]))
        return "write 0 to REG_CPURESET";
    if (id == REG_FRAMES && !c->reg[REG_PCLK])
        return "set REG_PCLK, for no frame is scanned out while it is 0";
    if (id == REG_PLAYBACK_PLAY && c->reg[id] && c->reg[REG_PLAYBACK_LOOP])
        return "a looped sample never ends: write 0 to REG_PLAYBACK_LOOP";
    return NULL;
}

/* False if the read brings news. */
static bool record_poll(core *c, reg_id id)
{
    poll_record *p = &c->polls;
    uint32_t i = 0;
    while (i < p->count && p->ids[i] != id)
        i++;
    if (i < p->count)
        return p->values[i] == c->reg[id];
    if (i == POLLED_REGISTERS)
        return false;
    if (!p->count) {
        p->since = c->clock.now;
        p->reads = 0;
    }
    p->ids[i] = id;
    p->values[p->count++] = c->reg[id];
    return true;
}

/* An idle main loop may look at a settled register now and then, so only a tight loop counts,
 * unless the chip is plainly stuck. */
void traffic_register_read(core *c, uint32_t address)
{
    poll_record *p = &c->polls;
    reg_id id = register_at(c, address);
    if (begins_past_registers(c, address))
        report_unmapped(c, "reads");
    if (id == REG_NONE || !diag_wanted(c, DIAG_STUCK_POLLING))
        return;
    if (may_change(c, id) || !record_poll(c, id)) {
        p->count = 0;
        return;
    }
    uint64_t waited = c->clock.now - p->since;
    if (++p->reads < LEAST_POLLS || waited < STUCK_NS)
        return;
    const char *cure = hopeless(c, id);
    if (cure || waited / p->reads < TIGHT_POLL_NS)
        diag_report(c, DIAG_STUCK_POLLING, id,
                    cure ? cure : "check the value and the width that the loop waits for",
                    "%s has been read %llu times in %llu ms, and will stay 0x%X until the host "
                    "acts",
                    register_name(id), (unsigned long long)(p->reads / p->count),
                    (unsigned long long)(waited / NS_PER_MS), c->reg[id]);
    p->count = 0;
}
