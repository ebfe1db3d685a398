/* An emulator's pins and panel. */
#include "emu/bt8xxemu/rack.h"

#include <eveline/inspect.h>
#include <time.h>

#define MOST_LEAD (2 * BOARD_MS)
#define POLL_NS 1000 /* so that a loop that only polls INT_N comes to an end */

/* True, with the lock held, if it is running. */
static bool enter(emulator *e)
{
    if (!e)
        return false;
    rack_lock();
    if (e->board && !e->ended)
        return true;
    rack_unlock();
    return false;
}

/* Bytes take the chip's time but hardly any of the program's, so a polling loop would make the chip
 * race. Returns the milliseconds that the firmware must sleep to pay for them. */
static int charge_for_traffic(emulator *e)
{
    uint64_t owed = eveline_get(board_chip(e->board), EVELINE_BUS_NS) - e->bus_paid;
    if (!rack_is_real() || owed < MOST_LEAD)
        return 0;
    owed -= owed % BOARD_MS;
    e->bus_paid += owed;
    e->real_mark += owed;
    return (int)(owed / BOARD_MS);
}

static void pay(emulator *e, int milliseconds)
{
    if (e->parameters.MCUSleep)
        e->parameters.MCUSleep(e, e->parameters.UserContext, milliseconds);
    else
        nanosleep(&(struct timespec){milliseconds / 1000, milliseconds % 1000 * (long)BOARD_MS},
                  NULL);
}

void BT8XXEMU_chipSelect(BT8XXEMU_Emulator *handle, int selected)
{
    emulator *e = handle;
    if (!enter(e))
        return;
    rack_catch_up(e);
    board_select(e->board, selected);
    int owed = selected ? 0 : charge_for_traffic(e);
    rack_leave(e);
    if (owed)
        pay(e, owed);
}

uint8_t BT8XXEMU_transfer(BT8XXEMU_Emulator *handle, uint8_t mosi)
{
    emulator *e = handle;
    uint8_t miso = 0;
    if (enter(e)) {
        board_transfer(e->board, &mosi, &miso, 1);
        rack_leave(e);
    }
    return miso;
}

int BT8XXEMU_hasInterrupt(BT8XXEMU_Emulator *handle)
{
    emulator *e = handle;
    if (!enter(e))
        return false;
    rack_catch_up(e);
    if (!rack_is_real())
        board_wait(e->board, POLL_NS);
    bool low = eveline_interrupt(board_chip(e->board));
    rack_leave(e);
    return low;
}

void BT8XXEMU_touchSetXY(BT8XXEMU_Emulator *handle, int finger, int x, int y, int pressure)
{
    emulator *e = handle;
    if (!enter(e))
        return;
    rack_catch_up(e);
    board_set(e->board, EVELINE_TOUCH_RESISTANCE, pressure);
    board_touch(e->board, finger, x, y);
    rack_leave(e);
}

void BT8XXEMU_touchResetXY(BT8XXEMU_Emulator *handle, int finger)
{
    emulator *e = handle;
    if (!enter(e))
        return;
    rack_catch_up(e);
    board_release(e->board, finger);
    rack_leave(e);
}
