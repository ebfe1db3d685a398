#include "tools/trace/accesses.h"

#include "emu/board/bytes.h"
#include "emu/board/lookup.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    HEADER_BYTES = 3,
    ADDRESS_MASK = 0x3FFFFF,
    KIND_READ = 0, /* the first two bits of a transaction */
    KIND_WRITE = 2,
    EXTRA_DUMMY = 4,       /* in REG_SPI_WIDTH */
    COPROCESSOR_RESET = 1, /* in REG_CPURESET */
    HOST_RST_PULSE = 0x68,
};

static const char *const host_commands[256] = {
    [0x00] = "ACTIVE",       [0x41] = "STANDBY",  [0x42] = "SLEEP",
    [0x43] = "PWRDOWN",      [0x44] = "CLKEXT",   [0x48] = "CLKINT",
    [0x49] = "PD_ROMS",      [0x50] = "PWRDOWN",  [0x61] = "CLKSEL",
    [0x62] = "CLKSEL",       [0x70] = "PINDRIVE", [HOST_RST_PULSE] = "RST_PULSE",
    [0x71] = "PIN_PD_STATE",
};

void accesses_attach(accesses *a, transcript *t, eveline *chip)
{
    accesses_finish(a);
    *a = (accesses){.transcript = t, .chip = chip};
    a->stream = (stream){.transcript = t, .part = eveline_part_of(chip).name};
    names_load(&a->names, chip);
}

static uint32_t kind_of(const accesses *a)
{
    return a->header >> 22;
}

static bool in_list(const accesses *a)
{
    return a->start - a->names.ram_dl < RAM_DL_BYTES;
}

static uint32_t value_of(const accesses *a)
{
    return bytes_get(a->bytes, a->count);
}

static void spell_bytes(const accesses *a, char *text, size_t size)
{
    int used = snprintf(text, size, "%" PRIu32 " bytes:", a->count);
    for (uint32_t i = 0; i < a->count && i < ACCESS_BYTES_SHOWN; i++)
        used += snprintf(text + used, size - (size_t)used, " %02X", a->bytes[i]);
    if (a->count > ACCESS_BYTES_SHOWN)
        snprintf(text + used, size - (size_t)used, " ...");
}

static void print_piece(accesses *a)
{
    char name[NAME_SIZE], contents[TRANSCRIPT_LINE_SIZE / 2];
    if (a->count > 4)
        spell_bytes(a, contents, sizeof contents);
    else if (a->count == 4 && in_list(a))
        eveline_disassemble(a->stream.part, value_of(a), contents, sizeof contents);
    else if (value_of(a) < 10 || value_of(a) > UINT16_MAX) /* where a decimal would add nothing */
        snprintf(contents, sizeof contents, "0x%0*" PRIX32, 2 * (int)a->count, value_of(a));
    else
        snprintf(contents, sizeof contents, "0x%0*" PRIX32 " (%" PRIu32 ")", 2 * (int)a->count,
                 value_of(a), value_of(a));
    transcript_add(a->transcript, kind_of(a) == KIND_WRITE ? "write" : "read", "%s = %s",
                   names_spell(&a->names, a->start, name), contents);
}

/* Commands in RAM_CMD count once the write pointer has been moved past them. */
static void follow_write_pointer(accesses *a)
{
    uint32_t end = lookup_word(a->chip, a->names.cmd_write) % RAM_CMD_BYTES;
    if (lookup_word(a->chip, a->names.cpureset) & COPROCESSOR_RESET)
        return;
    for (uint32_t at = a->ring_from; at != end; at = (at + 1) % RAM_CMD_BYTES)
        stream_take(&a->stream, a->ring[at]);
}

static void note_write_pointer(accesses *a)
{
    a->ring_from = lookup_word(a->chip, a->names.cmd_write) % RAM_CMD_BYTES;
}

static void end_piece(accesses *a)
{
    if (!a->count)
        return;
    print_piece(a);
    bool written = kind_of(a) == KIND_WRITE;
    if (written && a->start == a->names.cpureset && a->bytes[0] & COPROCESSOR_RESET)
        stream_restart(&a->stream);
    if (written && (a->start & ~3U) == a->names.cmd_write) {
        follow_write_pointer(a);
        note_write_pointer(a);
    }
    a->start = (a->start + a->count) & ADDRESS_MASK;
    a->count = 0;
}

static void take_data(accesses *a, uint8_t byte)
{
    a->moved = true;
    uint32_t ring_offset = a->start - a->names.ram_cmd;
    if (kind_of(a) == KIND_WRITE && a->start == a->names.cmdb_write) {
        stream_take(&a->stream, byte);
        return;
    }
    if (kind_of(a) == KIND_WRITE && ring_offset < RAM_CMD_BYTES)
        a->ring[(ring_offset + a->count) % RAM_CMD_BYTES] = byte;
    if (a->count < ACCESS_BYTES_SHOWN)
        a->bytes[a->count] = byte;
    a->count++;
    /* Registers, with the gaps between them, and display-list words get a line each. */
    if (a->count <= 4 && (a->start + a->count) % 4 == 0 &&
        (in_list(a) || names_register(&a->names, a->header & ADDRESS_MASK)))
        end_piece(a);
}

static void print_host_command(accesses *a)
{
    uint8_t command = a->header >> 16 & 0xFF, parameter = a->header >> 8 & 0xFF;
    if (!host_commands[command])
        transcript_add(a->transcript, "host", "0x%02X, which is no host command", command);
    else if (parameter)
        transcript_add(a->transcript, "host", "%s(0x%02X)", host_commands[command], parameter);
    else
        transcript_add(a->transcript, "host", "%s", host_commands[command]);
    if (command == HOST_RST_PULSE)
        stream_restart(&a->stream);
}

static bool is_access(const accesses *a)
{
    return kind_of(a) == KIND_READ || kind_of(a) == KIND_WRITE;
}

void accesses_take(accesses *a, uint8_t mosi, uint8_t miso)
{
    if (!a->selected)
        return;
    if (a->header_bytes < HEADER_BYTES) {
        a->header = a->header << 8 | mosi;
        a->start = a->header & ADDRESS_MASK;
        a->header_bytes++;
    } else if (kind_of(a) == KIND_READ && a->dummy_bytes) {
        a->dummy_bytes--;
    } else if (is_access(a)) {
        take_data(a, kind_of(a) == KIND_WRITE ? mosi : miso);
    }
}

static void begin(accesses *a)
{
    uint32_t width = a->names.spi_width;
    a->header = 0;
    a->header_bytes = 0;
    a->moved = false;
    a->dummy_bytes = width != LOOKUP_NONE && lookup_word(a->chip, width) & EXTRA_DUMMY ? 2 : 1;
    note_write_pointer(a);
}

static void end(accesses *a)
{
    char name[NAME_SIZE];
    end_piece(a);
    if (a->moved || !a->header_bytes)
        return;
    if (a->header_bytes < HEADER_BYTES)
        transcript_add(a->transcript, "spi", "0x%0*" PRIX32 ", which is too short to mean anything",
                       2 * a->header_bytes, a->header);
    else if (!is_access(a) || a->header == 0)
        print_host_command(a);
    else if (kind_of(a) == KIND_READ)
        transcript_add(a->transcript, "read", "%s, ended before any data",
                       names_spell(&a->names, a->start, name));
}

void accesses_select(accesses *a, bool selected)
{
    if (selected && !a->selected)
        begin(a);
    else if (!selected && a->selected)
        end(a);
    a->selected = selected;
}

void accesses_i2c(accesses *a, const uint8_t *write, size_t write_size, const uint8_t *read,
                  size_t read_size)
{
    /* The chip has had the whole transaction, so its write pointer has moved already. */
    uint32_t ring_from = a->ring_from, next = a->start;
    accesses_select(a, true);
    a->ring_from = ring_from;
    a->dummy_bytes = 0;
    for (size_t i = 0; i < write_size; i++)
        accesses_take(a, write[i], 0);
    if (read_size) {
        end_piece(a);
        a->header = a->start = write_size ? a->start : next;
        a->header_bytes = HEADER_BYTES;
    }
    for (size_t i = 0; i < read_size; i++)
        accesses_take(a, 0, read[i]);
    accesses_select(a, false);
    note_write_pointer(a);
}

void accesses_finish(accesses *a)
{
    if (a->count)
        print_piece(a);
    a->count = 0;
    stream_restart(&a->stream);
}
