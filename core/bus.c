#include "core/bus.h"

#include "core/bits.h"
#include "core/core.h"
#include "core/traffic.h"

#include <string.h>

enum {
    HEADER_SIZE = 3,
    KIND_READ = 0, /* the first two bits of a transaction */
    KIND_WRITE = 2,
    WIDTH_LANES = 3, /* REG_SPI_WIDTH */
    WIDTH_EXTRA_DUMMY = 4,
    I2C_CLOCKS_PER_BYTE = 9,
    LEAST_WINDOW = 256,
    FLOATING = 0xFF,
};

/* What users who clock too few bytes have read in place of a register. */
static const uint8_t header_reply[] = {0x00, 0x4A, 0x43, 0x42};

static const uint8_t zeros[4096];

static void set_byte_time(bus_unit *bus, uint32_t clocks)
{
    bus->byte_ns = (clocks * NS_PER_SECOND + bus->hz / 2) / bus->hz;
}

static void set_spi_byte_time(core *c)
{
    uint32_t lanes = c->reg[REG_SPI_WIDTH] & WIDTH_LANES;
    set_byte_time(&c->bus, 8U >> MIN(lanes, 2));
}

void bus_init(core *c)
{
    c->bus.i2c_address = BUS_FIRST_I2C_ADDRESS;
    bus_set_clock(c, BUS_DEFAULT_HZ);
}

void bus_set_clock(core *c, uint32_t hz)
{
    c->bus.hz = hz;
    set_spi_byte_time(c);
}

static void pass_bytes(core *c, uint64_t count)
{
    uint64_t time = count * c->bus.byte_ns;
    c->bus.busy_ns += time;
    if (c->clock.now + time < c->clock.next_time)
        c->clock.now += time;
    else
        clock_advance(c, time);
}

/* How many of `size` bytes, the first of which has just arrived, arrive before `until`. */
static uint32_t bytes_before(const core *c, uint64_t until, size_t size)
{
    uint64_t now = c->clock.now;
    size = MIN(size, ADDRESS_SPACE);
    if (now + (size - 1) * c->bus.byte_ns < until)
        return (uint32_t)size;
    return until > now ? (uint32_t)(1 + (until - now - 1) / c->bus.byte_ns) : 1;
}

static void commit_register(core *c)
{
    bus_unit *bus = &c->bus;
    uint32_t size = bus->latched, address = bus->address - size;
    bus->latched = 0;
    if (!size || c->power.state != POWER_ACTIVE)
        return;
    uint32_t old_pointer = c->reg[REG_CMD_WRITE];
    memory_write(c, address, bus->latch, size);
    if (register_at(c, address) == REG_CMD_WRITE && address % 4 < 2)
        traffic_write_pointer(c, old_pointer);
}

static void begin(core *c)
{
    bus_unit *bus = &c->bus;
    bus->phase = BUS_HEADER;
    bus->header = bus->header_bytes = bus->latched = 0;
    bus->moved = 0;
}

static void end(core *c)
{
    bus_unit *bus = &c->bus;
    if (bus->phase == BUS_WRITE)
        commit_register(c);
    else if (bus->phase == BUS_HEADER && bus->header_bytes)
        traffic_cut_short(c, bus->header, bus->header_bytes);
    bus->phase = BUS_DESELECTED;
    bus_close_window(bus);
}

void bus_select(core *c, bool selected)
{
    if (selected == (c->bus.phase != BUS_DESELECTED))
        return;
    if (selected) {
        begin(c);
        set_spi_byte_time(c);
    } else {
        end(c);
    }
}

static void end_header(core *c)
{
    bus_unit *bus = &c->bus;
    uint32_t kind = bus->header >> 22;
    bus->start = bus->address = bus->header & ADDRESS_MASK;
    bus->dummy_bytes = c->reg[REG_SPI_WIDTH] & WIDTH_EXTRA_DUMMY ? 2 : 1;
    bus->phase = kind == KIND_READ ? BUS_DUMMY : kind == KIND_WRITE ? BUS_WRITE : BUS_IGNORE;
    traffic_begins(c);
    /* ACTIVE is also how a read of address 0 begins. */
    if (bus->phase == BUS_IGNORE || bus->header == 0)
        power_host_command(c, (uint8_t)(bus->header >> 16), (uint8_t)(bus->header >> 8));
}

static uint8_t take_header_byte(core *c, uint8_t byte)
{
    bus_unit *bus = &c->bus;
    uint8_t reply = c->power.state == POWER_ACTIVE ? header_reply[bus->header_bytes] : 0;
    bus->header = bus->header << 8 | byte;
    if (++bus->header_bytes == HEADER_SIZE)
        end_header(c);
    return reply;
}

static uint8_t take_dummy_byte(core *c)
{
    if (--c->bus.dummy_bytes == 0)
        c->bus.phase = BUS_READ;
    return c->power.state == POWER_ACTIVE ? header_reply[HEADER_SIZE] : 0;
}

static void step_address(bus_unit *bus, uint32_t size)
{
    bus->address = (bus->address + size) & ADDRESS_MASK;
}

static uint8_t read_register_byte(core *c)
{
    bus_unit *bus = &c->bus;
    uint32_t offset = bus->address % 4;
    if (!offset || !bus->latched) {
        memory_read(c, bus->address, bus->latch + offset, 4 - offset);
        bus->latched = 4;
        traffic_register_read(c, bus->address);
    }
    step_address(bus, 1);
    return bus->latch[offset];
}

/* Each of the next three moves at least the byte that has just arrived, and returns how many. */
static uint32_t read_run(core *c, uint8_t *miso, size_t size)
{
    bus_unit *bus = &c->bus;
    uint8_t unheard[256];
    uint8_t *to = miso ? miso : unheard;
    region r = memory_region(c, bus->address);
    if (r.kind == REGION_REGISTERS) {
        *to = read_register_byte(c);
        return 1;
    }
    size = MIN(size, miso ? r.end - bus->address : MIN(r.end - bus->address, sizeof unheard));
    uint32_t run = bytes_before(c, c->clock.next_time, size);
    traffic_read(c, &r, run);
    memory_read(c, bus->address, to, run);
    bus->moved += run;
    step_address(bus, run);
    return run;
}

static uint32_t write_ram_g(core *c, const region *r, const uint8_t *mosi, size_t size)
{
    bus_unit *bus = &c->bus;
    uint32_t offset = bus->address - r->start, room = r->end - bus->address;
    uint32_t run = bytes_before(c, c->clock.next_time, MIN(size, room));
    uint32_t window = MIN(MAX(run, LEAST_WINDOW), room);
    if (r->start)
        traffic_write(c, r, run);
    bus->window_until = memory_will_change(c, offset, window);
    bus->window_until = MIN(bus->window_until, c->clock.next_time);
    bus->window_end = offset + window;
    run = bytes_before(c, bus->window_until, run);
    memory_store(&c->memory, offset, mosi, run);
    step_address(bus, run);
    return run;
}

/* The register takes its value with its last significant byte, so that the coprocessor never sees
 * half of a new REG_CMD_WRITE. */
static void write_register_byte(core *c, uint8_t byte)
{
    bus_unit *bus = &c->bus;
    reg_id id = register_at(c, bus->address);
    if (id == REG_CMDB_WRITE) {
        traffic_port(c);
        memory_feed_port(c, byte);
        return;
    }
    if (!bus->latched)
        traffic_register_write(c, id);
    bus->latch[bus->latched++] = byte;
    uint32_t bits = (bus->address % 4 + 1) * 8;
    step_address(bus, 1);
    if (id == REG_NONE || (int)bits >= register_bits(c->family, id))
        commit_register(c);
}

static uint32_t write_run(core *c, const uint8_t *mosi, size_t size)
{
    bus_unit *bus = &c->bus;
    region r = memory_region(c, bus->address);
    if (!mosi) {
        mosi = zeros;
        size = MIN(size, sizeof zeros);
    }
    if (r.kind == REGION_RAM_G)
        return write_ram_g(c, &r, mosi, size);
    if (r.kind == REGION_REGISTERS) {
        write_register_byte(c, *mosi);
        return 1;
    }
    /* A palette may be read by any line that is scanned out. */
    size = MIN(size, r.kind == REGION_RAM_PAL ? 1 : r.end - bus->address);
    uint32_t run = bytes_before(c, c->clock.next_time, size);
    traffic_write(c, &r, run);
    memory_write(c, bus->address, mosi, run);
    bus->moved += run;
    step_address(bus, run);
    if (r.kind == REGION_RAM_CMD && bus->address == r.end && bus->start - r.start < RAM_CMD_SIZE)
        bus->address = r.start;
    return run;
}

static size_t transfer_run(core *c, const uint8_t *mosi, uint8_t *miso, size_t size)
{
    bus_unit *bus = &c->bus;
    if (bus->phase >= BUS_READ && bus->phase <= BUS_WRITE && c->power.state != POWER_ACTIVE) {
        traffic_asleep(c);
        bus->phase = BUS_IGNORE;
    }
    uint8_t reply = 0;
    size_t run = 1;
    switch (bus->phase) {
    case BUS_HEADER:
        reply = take_header_byte(c, mosi ? *mosi : 0);
        break;
    case BUS_DUMMY:
        reply = take_dummy_byte(c);
        break;
    case BUS_READ:
        return read_run(c, miso, size);
    case BUS_WRITE:
        run = write_run(c, mosi, size);
        break;
    default:
        reply = bus->phase == BUS_DESELECTED ? FLOATING : 0;
        run = MIN(size, ADDRESS_SPACE);
    }
    if (miso && run == 1)
        *miso = reply;
    else if (miso)
        memset(miso, reply, run);
    return run;
}

static void transfer_runs(core *c, const uint8_t *mosi, uint8_t *miso, size_t size)
{
    for (size_t done = 0; done < size;) {
        pass_bytes(c, 1);
        size_t run =
            transfer_run(c, mosi ? mosi + done : NULL, miso ? miso + done : NULL, size - done);
        if (run > 1)
            pass_bytes(c, run - 1);
        done += run;
    }
}

void bus_transfer(core *c, const uint8_t *mosi, uint8_t *miso, size_t size)
{
    bus_unit *bus = &c->bus;
    uint64_t arrival = c->clock.now + bus->byte_ns;
    if (size != 1 || arrival >= bus->window_until || bus->address >= bus->window_end || !mosi) {
        transfer_runs(c, mosi, miso, size);
        return;
    }
    c->clock.now = arrival;
    bus->busy_ns += bus->byte_ns;
    memory_store(&c->memory, bus->address++, mosi, 1);
    if (miso)
        *miso = 0;
}

bool bus_i2c(core *c, unsigned address, const uint8_t *write, size_t write_size, uint8_t *read,
             size_t read_size)
{
    bus_unit *bus = &c->bus;
    end(c);
    set_byte_time(bus, I2C_CLOCKS_PER_BYTE);
    pass_bytes(c, 1);
    bool answers = c->family->id == FAMILY_FT80X && address == bus->i2c_address;
    if (answers && write_size) {
        begin(c);
        transfer_runs(c, write, NULL, write_size);
        end(c);
        pass_bytes(c, read_size != 0);
    }
    if (answers && read_size) {
        /* No dummy byte. Without a new address, the read goes on from the last one. */
        begin(c);
        bus->phase = BUS_READ;
        transfer_runs(c, NULL, read, read_size);
        end(c);
    }
    set_spi_byte_time(c);
    return answers;
}
