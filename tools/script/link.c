#include "tools/script/link.h"

#include "emu/board/bytes.h"
#include "emu/board/lookup.h"

enum {
    WRITE_FLAG = 0x80,
    FIFO_ROOM = FIFO_SIZE - 4,
    LARGEST_PIECE = 1024,
    PATIENCE_SECONDS = 10,
    FIRST_POLL_NS = 20000
};

static const uint8_t padding[3];

void link_transaction(runner *r, const uint8_t *bytes, size_t size)
{
    board_select(r->board, true);
    board_transfer(r->board, bytes, NULL, size);
    board_select(r->board, false);
}

static void address_chip(runner *r, uint8_t flag, uint32_t address)
{
    uint8_t header[] = {(uint8_t)(flag | address >> 16), (uint8_t)(address >> 8), (uint8_t)address};
    board_select(r->board, true);
    board_transfer(r->board, header, NULL, sizeof header);
}

void link_write(runner *r, uint32_t address, const void *bytes, size_t size)
{
    address_chip(r, WRITE_FLAG, address);
    board_transfer(r->board, bytes, NULL, size);
    board_select(r->board, false);
}

void link_store(runner *r, uint32_t address, uint32_t value, size_t size)
{
    uint8_t bytes[4];
    bytes_put(bytes, value, size);
    link_write(r, address, bytes, size);
}

uint32_t link_load(runner *r, uint32_t address, size_t size)
{
    uint8_t bytes[4] = {0};
    if (r->script->person) {
        eveline_peek(runner_chip(r), address, bytes, size);
    } else {
        address_chip(r, 0, address);
        board_transfer(r->board, NULL, NULL, 1);
        board_transfer(r->board, NULL, bytes, size);
        board_select(r->board, false);
        runner_pass(r, 0); /* a run that ended meanwhile has read nothing */
    }
    return bytes_get(bytes, size);
}

uint32_t link_peek(const runner *r, uint32_t address)
{
    return lookup_word(runner_chip(r), address);
}

bool link_faulted(const runner *r)
{
    return link_peek(r, r->names.cmd_read) % FIFO_SIZE == LOOKUP_FAULT;
}

static bool has_room(const runner *r, size_t size)
{
    uint32_t used =
        (link_peek(r, r->names.cmd_write) - link_peek(r, r->names.cmd_read)) % FIFO_SIZE;
    return used + size <= FIFO_ROOM || link_faulted(r);
}

/* Changes for as long as the coprocessor consumes anything. */
static uint64_t progress(const runner *r)
{
    uint64_t media = r->names.media_read == LOOKUP_NONE ? 0 : link_peek(r, r->names.media_read);
    return media << 32 | link_peek(r, r->names.cmd_read);
}

static bool calibrating(const runner *r)
{
    int x, y;
    return eveline_calibration_dot(runner_chip(r), &x, &y);
}

static bool await_room(runner *r, size_t size)
{
    /* Another firmware may keep the FIFO full for ever, so a person waits for one FIFO's worth. */
    for (uint64_t idle = 0, taken = 0; !has_room(r, size) && taken < FIFO_SIZE;) {
        if (idle > BOARD_SECOND * PATIENCE_SECONDS)
            return false;
        uint64_t before = progress(r), step = FIRST_POLL_NS + idle / 8;
        step = step < BOARD_MS ? step : BOARD_MS;
        runner_pass(r, step);
        taken += r->script->person ? (progress(r) - before) % FIFO_SIZE : 0;
        bool person_may_tap = board_has_window(r->board) && calibrating(r);
        idle = progress(r) == before && !person_may_tap ? idle + step : BOARD_MS / 8;
    }
    return true;
}

static _Noreturn void stop_stuck(runner *r)
{
    runner_stop(r, STATUS_FAILED, r->at, "the coprocessor has taken nothing for %d s; %s",
                PATIENCE_SECONDS,
                calibrating(r) ? "CMD_CALIBRATE waits for taps, which --auto-calibrate gives"
                               : "it has hung, is held in reset, or waits for a command's data");
}

bool link_drain(runner *r)
{
    return await_room(r, FIFO_ROOM);
}

void link_finish(runner *r)
{
    if (!link_drain(r))
        stop_stuck(r);
}

void link_capture(runner *r, const void *bytes, size_t size)
{
    if (!r->hooks.capture)
        return;
    r->hooks.capture(r->hooks.user, bytes, size);
    r->hooks.capture(r->hooks.user, padding, -size % 4);
}

void link_capture_word(runner *r, uint32_t word)
{
    uint8_t bytes[4];
    bytes_put(bytes, word, sizeof bytes);
    link_capture(r, bytes, sizeof bytes);
}

void link_feed(runner *r, const void *bytes, size_t size)
{
    link_capture(r, bytes, size);
    for (const uint8_t *next = bytes; size;) {
        uint32_t at = link_peek(r, r->names.cmd_write) % FIFO_SIZE;
        size_t piece = size < LARGEST_PIECE ? size : LARGEST_PIECE;
        piece = piece < FIFO_SIZE - at ? piece : FIFO_SIZE - at;
        size_t spare = piece == size ? -piece % 4 : 0;
        if (!await_room(r, piece + spare))
            stop_stuck(r);
        if (link_faulted(r))
            return;
        address_chip(r, WRITE_FLAG, r->names.ram_cmd + at);
        board_transfer(r->board, next, NULL, piece);
        board_transfer(r->board, padding, NULL, spare);
        board_select(r->board, false);
        link_store(r, r->names.cmd_write, (uint32_t)(at + piece + spare) % FIFO_SIZE, 4);
        next += piece;
        size -= piece;
    }
}

void link_feed_word(runner *r, uint32_t word)
{
    uint8_t bytes[4];
    bytes_put(bytes, word, sizeof bytes);
    link_feed(r, bytes, sizeof bytes);
}

void link_await_swap(runner *r)
{
    enum {
        POLLS_PER_FRAME = 16
    };
    uint64_t frame = eveline_get(runner_chip(r), EVELINE_FRAME_NS);
    for (int i = 0; frame && i < 3 * POLLS_PER_FRAME && link_peek(r, r->names.dlswap); i++)
        runner_pass(r, frame / POLLS_PER_FRAME + 1);
}
