/* A small FT81x driver, for test firmware, whichever way it reaches the chip. */
#ifndef TESTS_SUPPORT_DRIVER_H
#define TESTS_SUPPORT_DRIVER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    AT_DL = 0x300000,
    AT_ID = 0x302000,
    AT_FRAMES = 0x302004,
    AT_CLOCK = 0x302008,
    AT_DLSWAP = 0x302054,
    AT_PCLK = 0x302070,
    AT_GPIO = 0x302094,
    AT_INT_FLAGS = 0x3020A8,
    AT_INT_EN = 0x3020AC,
    AT_INT_MASK = 0x3020B0,
    AT_PWM_DUTY = 0x3020D4,
    AT_CTOUCH_EXTENDED = 0x302108,
    AT_CTOUCH_TOUCH1_XY = 0x30211C,
    AT_TOUCH_RZ = 0x302120,
    AT_TOUCH_XY = 0x302124,
    AT_TOUCH_TAG = 0x30212C,
    AT_CMDB_SPACE = 0x302574,
    AT_CMDB_WRITE = 0x302578
};

enum {
    CHIP_ID = 0x7C,
    CLOCKS_A_MS = 60000,
    INTERRUPT_SWAP = 1,
    CLEAR_COLOR = 0x02000000,
    CLEAR_ALL = 0x26000007
};

/* One whole transaction, with the reply in place of the bytes sent. Set it first. */
extern void (*driver_exchange)(uint8_t *bytes, size_t size);

/* Sets it to go through <eveline/host.h>. */
void driver_use_host(void);

uint32_t driver_read(uint32_t address);
void driver_write(uint32_t address, uint32_t value);

/* Sends ACTIVE and polls. False if the chip does not answer. */
bool driver_wake(void);

/* Lights the screen and asks for it to be filled with 0xRRGGBB. */
void driver_paint(uint32_t color);

/* Has INT_N fall when the next swap is done, and paints. */
void driver_await_swap(void);

#endif
