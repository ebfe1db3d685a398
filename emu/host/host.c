#include "emu/host/process.h"

#include <eveline/host.h>
#include <stdatomic.h>
#include <string.h>

enum {
    POLL_NS = 1000
};

void eveline_host_default_chip(const char *chip)
{
    process_default_chip(chip);
}

void eveline_host_select(bool selected)
{
    board *b = process_enter();
    if (b)
        board_select(b, selected);
    process_leave(b);
}

void eveline_host_transfer(const uint8_t *mosi, uint8_t *miso, size_t n)
{
    board *b = process_enter();
    if (b)
        board_transfer(b, mosi, miso, n);
    else if (miso)
        memset(miso, 0, n);
    process_leave(b);
}

bool eveline_host_i2c(unsigned address, const uint8_t *write, size_t write_size, uint8_t *read,
                      size_t read_size)
{
    board *b = process_enter();
    bool answered = b && board_i2c(b, address, write, write_size, read, read_size);
    process_leave(b);
    return answered;
}

void eveline_host_spi_clock(uint32_t hz)
{
    board *b = process_enter();
    if (b)
        board_set_spi_clock(b, hz);
    process_leave(b);
}

void eveline_host_power_down(bool down)
{
    board *b = process_enter();
    if (b)
        board_power_down(b, down);
    process_leave(b);
}

void eveline_host_delay(uint64_t nanoseconds)
{
    board *b = process_enter();
    if (b)
        board_wait(b, nanoseconds);
    process_leave(b);
}

uint64_t eveline_host_time(void)
{
    /* Goes on after the run, so that a time-out in an exit handler still expires. */
    static _Atomic uint64_t latest;
    board *b = process_enter();
    if (!b)
        return atomic_fetch_add(&latest, POLL_NS) + POLL_NS;
    board_wait(b, POLL_NS);
    uint64_t now = board_time(b);
    atomic_store_explicit(&latest, now, memory_order_relaxed);
    process_leave(b);
    return now;
}

bool eveline_host_interrupt(void)
{
    board *b = process_enter();
    if (!b)
        return false;
    board_wait(b, POLL_NS);
    bool low = eveline_interrupt(board_chip(b));
    process_leave(b);
    return low;
}
