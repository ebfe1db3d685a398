/* The driver's transactions on the stand-in for bt8xxemu. */
#ifndef TESTS_EMU_BRIDGES_STAND_IN_H
#define TESTS_EMU_BRIDGES_STAND_IN_H

#include "tests/support/driver.h"

#include <bt8xxemu.h>
#include <unistd.h>

static BT8XXEMU_Emulator *emulator;

static inline void stand_in_exchange(uint8_t *bytes, size_t size)
{
    BT8XXEMU_chipSelect(emulator, 1);
    for (size_t i = 0; i < size; i++)
        bytes[i] = BT8XXEMU_transfer(emulator, bytes[i]);
    BT8XXEMU_chipSelect(emulator, 0);
}

static inline BT8XXEMU_EmulatorParameters stand_in_defaults(BT8XXEMU_EmulatorMode mode)
{
    BT8XXEMU_EmulatorParameters p;
    BT8XXEMU_defaults(BT8XXEMU_VERSION_API, &p, mode);
    driver_exchange = stand_in_exchange;
    return p;
}

static inline bool stand_in_run(BT8XXEMU_EmulatorParameters p)
{
    BT8XXEMU_run(BT8XXEMU_VERSION_API, &emulator, &p);
    return emulator;
}

#endif
