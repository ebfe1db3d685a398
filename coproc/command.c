/* What handlers do to the chip: store bytes, take time, and fault. */
#include "coproc/internal.h"
#include "core/bits.h"
#include "core/fifo.h"

void coproc_charge(coproc *cp, work_kind kind, uint64_t count)
{
    cp->work += count * cost_of(cp->core->family, kind);
}

void coproc_delay(coproc *cp, uint64_t clocks)
{
    cp->work += clocks * COST_PER_CLOCK;
}

uint64_t coproc_clocks_in(const coproc *cp, uint64_t microseconds)
{
    const uint64_t million = 1000000, hz = cp->core->reg[REG_FREQUENCY];
    return microseconds / million * hz + microseconds % million * hz / million;
}

void coproc_fault(coproc *cp, diag_kind kind, const char *cure, const char *format, ...)
{
    if (cp->state == COPROC_STOPPED)
        return;
    cp->state = COPROC_STOPPED;
    cp->core->calibrating = false;
    cp->core->reg[REG_CMD_READ] = FIFO_FAULT;
    core_interrupt(cp->core, INT_CMDEMPTY);
    va_list arguments;
    va_start(arguments, format);
    diag_vreport(cp->core, kind, cp->author.opcode, cure, format, arguments);
    va_end(arguments);
}

/* Once for each command, however many pieces it stores. */
static void check_store(coproc *cp, uint32_t address, size_t size)
{
    core *c = cp->core;
    uint32_t end = c->family->ram_g_size, opcode = cp->author.opcode;
    region_kind kind = memory_region(c, address).kind;
    cp->stores_in_ram_g |= kind == REGION_RAM_G || (kind == REGION_NONE && opcode == CMD_INFLATE);
    if (memory_in_ram_g(c, address, size))
        return;
    if (cp->stores_in_ram_g)
        diag_report(c, DIAG_RAM_OVERFLOW, opcode, "keep the data within RAM_G",
                    "%s writes at 0x%06X and beyond, past the %u KiB of RAM_G of the %s",
                    cp->info->name, MAX(address, end), end >> 10, c->part->name);
    else if (kind == REGION_NONE)
        traffic_unmapped(c, cp->info->name, "writes to", address, opcode);
    else if (kind == REGION_ROM)
        diag_report(c, DIAG_READ_ONLY, opcode, "write to RAM_G instead",
                    "%s writes to 0x%06X, which is ROM", cp->info->name, address);
    else
        return;
    cp->blamed = true;
}

void coproc_store(coproc *cp, uint32_t address, const uint8_t *data, size_t size)
{
    if (size && cp->running && !cp->blamed)
        check_store(cp, address & ADDRESS_MASK, size);
    memory_write(cp->core, address, data, size);
}
