/* The statements that send something to the chip. */
#include "emu/board/bytes.h"
#include "emu/board/lookup.h"
#include "tools/script/link.h"

#include <string.h>

enum {
    LONGEST_ARGUMENTS = 64 /* bytes, with the opcode; CMD_BITMAP_TRANSFORM has 56 */
};

static void begin_raw(runner *r, const call *c)
{
    if (r->hooks.capture)
        runner_stop(r, STATUS_USAGE, c->source->at,
                    "%s() has no form in coprocessor words, so it cannot be exported",
                    c->source->verb->name);
    r->sent_raw = true;
}

static uint8_t byte_at(runner *r, const call *c, size_t index)
{
    return index < c->count ? (uint8_t)runner_ranged(r, c, index, INT8_MIN, UINT8_MAX, "a byte")
                            : 0;
}

void act_spi(runner *r, const call *c)
{
    begin_raw(r, c);
    for (size_t i = 0; i < c->count; i++)
        byte_at(r, c, i); /* so that a mistake does not leave the chip selected */
    board_select(r->board, true);
    for (size_t i = 0; i < c->count; i++)
        board_transfer(r->board, &(uint8_t){byte_at(r, c, i)}, NULL, 1);
    board_select(r->board, false);
}

void act_host_command(runner *r, const call *c)
{
    begin_raw(r, c);
    uint8_t bytes[] = {byte_at(r, c, 0), byte_at(r, c, 1), 0};
    link_transaction(r, bytes, sizeof bytes);
    if (r->script->sketch) /* the guide's start-up sequence does not wait */
        boot_await(r);
}

static void export_write(runner *r, uint32_t address, const void *bytes, size_t size)
{
    static const char *const controls[] = {"REG_CMD_READ", "REG_CMD_WRITE", "REG_CMDB_WRITE",
                                           "REG_CPURESET"};
    for (size_t i = 0; i < sizeof controls / sizeof *controls; i++)
        if (address == lookup_constant(runner_chip(r), controls[i]))
            runner_stop(r, STATUS_USAGE, r->at,
                        "the coprocessor cannot write its own %s, so this cannot be exported",
                        controls[i]);
    link_finish(r); /* in the export, the write waits its turn */
    link_capture_word(r, r->names.memwrite);
    link_capture_word(r, address);
    link_capture_word(r, (uint32_t)size);
    link_capture(r, bytes, size);
}

static void write_memory(runner *r, const call *c, const void *bytes, size_t size)
{
    uint32_t address = (uint32_t)runner_ranged(r, c, 0, 0, ADDRESS_SPACE - 1, "an address");
    if (address - r->names.ram_dl < 4 * LIST_WORDS) {
        list_prepare(r);
        r->list_written = true;
    }
    if (r->hooks.capture)
        export_write(r, address, bytes, size);
    link_write(r, address, bytes, size);
}

void act_write(runner *r, const call *c)
{
    uint8_t bytes[4];
    bytes_put(bytes, (uint32_t)c->values[1], sizeof bytes);
    write_memory(r, c, bytes, c->source->verb->bytes);
}

void act_write_file(runner *r, const call *c)
{
    write_memory(r, c, c->arguments[1].bytes, c->arguments[1].size);
}

void act_dl(runner *r, const call *c)
{
    list_prepare(r);
    for (size_t i = 0; i < c->count; i++)
        list_append(r, (uint32_t)c->values[i]);
}

void act_dl_swap(runner *r, const call *c)
{
    (void)c;
    list_swap(r);
}

static void prepare_for(runner *r, uint32_t first_word)
{
    if (first_word == r->names.dlstart)
        list_adopt(r);
    else
        list_prepare(r);
}

void act_cmd(runner *r, const call *c)
{
    prepare_for(r, (uint32_t)c->values[0]);
    uint8_t bytes[1024];
    size_t size = 0;
    for (size_t i = 0; i < c->count; i++) {
        bytes_put(bytes + size, (uint32_t)c->values[i], 4);
        size += 4;
        if (size == sizeof bytes || i + 1 == c->count) {
            link_feed(r, bytes, size);
            size = 0;
        }
    }
}

void act_command(runner *r, const call *c)
{
    const eveline_command *command = c->source->command;
    prepare_for(r, command->word);
    uint8_t bytes[LONGEST_ARGUMENTS];
    bytes_put(bytes, command->word, 4);
    size_t size = 4, count = strcspn(command->arguments, "s");
    for (size_t i = 0; i < count; i++) {
        size_t width = strchr("hH", command->arguments[i]) ? 2 : 4;
        bytes_put(bytes + size, i < c->count ? (uint32_t)c->values[i] : 0, width);
        size += width;
    }
    link_feed(r, bytes, size);
    if (command->arguments[count]) /* a string comes last, and ends at its first zero */
        link_feed(r, c->arguments[count].bytes, strlen(c->arguments[count].bytes) + 1);
}

void act_cmd_file(runner *r, const call *c)
{
    list_prepare(r);
    link_feed(r, c->arguments[0].bytes, c->arguments[0].size);
}

void act_finish(runner *r, const call *c)
{
    (void)c;
    link_finish(r);
}
