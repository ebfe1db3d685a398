/* Everything that reaches the chip, and the attendants that are called as its time moves. */
#include "emu/board/state.h"

#include <eveline/inspect.h>
#include <string.h>

/* A wait looks for signals this often. */
#define LONGEST_STEP (250 * BOARD_MS)

static uint64_t earlier(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

uint64_t board_time(const board *b)
{
    return b->epoch + eveline_time(b->chip);
}

bool board_over(const board *b)
{
    return b->ended || *b->signal;
}

void board_record(board *b, const trace_record *record)
{
    if (b->recorder)
        recorder_add(b->recorder, record);
}

void board_schedule(board *b)
{
    b->due = b->options.duration ? b->options.duration : BOARD_NEVER;
    for (const appointment *a = b->appointments; a < b->appointments + BOARD_ATTENDANTS; a++)
        if (a->attend)
            b->due = earlier(b->due, a->time);
}

bool board_attend(board *b, board_attendant *attend, void *self, uint64_t first)
{
    if (first == BOARD_NEVER)
        return true;
    for (appointment *a = b->appointments; a < b->appointments + BOARD_ATTENDANTS; a++)
        if (!a->attend) {
            *a = (appointment){attend, self, first};
            board_schedule(b);
            return true;
        }
    return false;
}

void board_dismiss(board *b, const void *self)
{
    for (appointment *a = b->appointments; a < b->appointments + BOARD_ATTENDANTS; a++)
        if (a->self == self)
            a->attend = NULL;
}

static void keep_appointments(board *b, uint64_t now)
{
    eveline_advance(b->chip, 0); /* brings the sound up to date */
    for (appointment *a = b->appointments; a < b->appointments + BOARD_ATTENDANTS; a++) {
        if (!a->attend || a->time > now || board_over(b))
            continue;
        uint64_t next = a->attend(a->self);
        a->time = next > now ? next : now + 1;
        if (next == BOARD_NEVER)
            a->attend = NULL;
    }
    if (b->options.duration && now >= b->options.duration)
        b->ended = true;
    board_schedule(b);
}

/* Calls the attendants that are due, and returns the time. Afterwards b->due lies ahead, unless
 * the run is over. */
static inline uint64_t catch_up(board *b)
{
    uint64_t now = board_time(b);
    while (now >= b->due && !board_over(b))
        keep_appointments(b, now);
    return now;
}

void board_wait(board *b, uint64_t nanoseconds)
{
    for (uint64_t now = catch_up(b); nanoseconds && !board_over(b); now = catch_up(b)) {
        uint64_t step = earlier(earlier(nanoseconds, b->due - now), LONGEST_STEP);
        if (b->recorder)
            recorder_add_wait(b->recorder, step);
        eveline_advance(b->chip, step);
        nanoseconds -= step;
    }
}

/* An attendant is called after the first byte that ends at or past its time. So a slice holds one
 * byte, or only such as are sure to end by then. */
static void transfer_in_slices(board *b, const uint8_t *mosi, uint8_t *miso, size_t size)
{
    for (uint64_t now = board_time(b); size && !board_over(b); now = catch_up(b)) {
        uint64_t safe = b->due > now ? (b->due - now) / b->byte_ns : 0;
        size_t count = (size_t)earlier(size, safe ? safe : 1);
        if (b->recorder)
            recorder_add_bytes(b->recorder, mosi, count);
        eveline_transfer(b->chip, mosi, miso, count);
        mosi = mosi ? mosi + count : NULL;
        miso = miso ? miso + count : NULL;
        size -= count;
    }
    if (miso)
        memset(miso, 0, size);
}

void board_transfer(board *b, const uint8_t *mosi, uint8_t *miso, size_t size)
{
    if (size != 1 || b->recorder || board_over(b)) {
        transfer_in_slices(b, mosi, miso, size);
        return;
    }
    eveline_transfer(b->chip, mosi, miso, 1);
    catch_up(b);
}

bool board_i2c(board *b, unsigned address, const uint8_t *write, size_t write_size, uint8_t *read,
               size_t read_size)
{
    if (board_over(b) || write_size > TRACE_MAX_DATA || read_size > TRACE_MAX_DATA)
        return false;
    board_record(b, &(trace_record){TRACE_I2C, {address, (int64_t)read_size}, write, write_size});
    bool answered = eveline_i2c(b->chip, address, write, write_size, read, read_size);
    catch_up(b);
    return answered;
}

void board_select(board *b, bool selected)
{
    if (board_over(b))
        return;
    if (b->recorder)
        recorder_add(b->recorder,
                     &(trace_record){.kind = selected ? TRACE_SELECT : TRACE_DESELECT});
    eveline_select(b->chip, selected);
}

void board_power_down(board *b, bool down)
{
    if (board_over(b))
        return;
    board_record(b, &(trace_record){.kind = TRACE_POWER_DOWN, .numbers = {down}});
    eveline_power_down(b->chip, down);
}

void board_touch(board *b, int finger, int x, int y)
{
    board_record(b, &(trace_record){.kind = TRACE_TOUCH, .numbers = {finger, x, y}});
    eveline_touch(b->chip, finger, x, y);
}

void board_release(board *b, int finger)
{
    board_record(b, &(trace_record){.kind = TRACE_RELEASE, .numbers = {finger}});
    eveline_release(b->chip, finger);
}

bool board_set(board *b, eveline_setting setting, int64_t value)
{
    if (!eveline_set(b->chip, setting, value))
        return false;
    board_record(b, &(trace_record){.kind = TRACE_SETTING, .numbers = {setting, value}});
    if (setting == EVELINE_SPI_HZ)
        b->byte_ns = 8000 * BOARD_MS / (uint64_t)value + 1;
    return true;
}

void board_set_spi_clock(board *b, uint32_t hz)
{
    if (!b->options.spi_hz)
        board_set(b, EVELINE_SPI_HZ, hz);
}

const char *board_load_rom(board *b, const uint8_t *image, size_t size)
{
    const char *refusal = eveline_load_rom(b->chip, image, size);
    if (!refusal)
        board_record(b, &(trace_record){.kind = TRACE_ROM, .data = image, .size = size});
    return refusal;
}

void board_mark(board *b, const char *file, uint32_t line)
{
    if (file && file != b->file)
        snprintf(b->source, sizeof b->source, "%s", file);
    b->file = file;
    b->line = line;
    eveline_mark(b->chip, line);
}
