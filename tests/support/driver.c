#include "tests/support/driver.h"

#include <unistd.h>

enum {
    BOOT_POLLS = 100,
    SWAP_FRAME = 2,
    DISP = 0x80
};

void (*driver_exchange)(uint8_t *bytes, size_t size);

uint32_t driver_read(uint32_t address)
{
    uint8_t bytes[8] = {address >> 16, address >> 8, address};
    driver_exchange(bytes, sizeof bytes);
    return bytes[4] | bytes[5] << 8 | bytes[6] << 16 | (uint32_t)bytes[7] << 24;
}

void driver_write(uint32_t address, uint32_t value)
{
    uint8_t bytes[] = {0x80 | address >> 16, address >> 8, address,    value,
                       value >> 8,           value >> 16,  value >> 24};
    driver_exchange(bytes, sizeof bytes);
}

bool driver_wake(void)
{
    driver_exchange((uint8_t[3]){0}, 3);
    for (int i = 0; i < BOOT_POLLS; i++) {
        usleep(10000);
        if (driver_read(AT_ID) == CHIP_ID)
            return true;
    }
    return false;
}

void driver_paint(uint32_t color)
{
    driver_write(AT_DL, CLEAR_COLOR | color);
    driver_write(AT_DL + 4, CLEAR_ALL);
    driver_write(AT_DL + 8, 0);
    driver_write(AT_GPIO, DISP);
    driver_write(AT_PCLK, 5);
    driver_write(AT_DLSWAP, SWAP_FRAME);
}

void driver_await_swap(void)
{
    driver_write(AT_INT_MASK, INTERRUPT_SWAP);
    driver_read(AT_INT_FLAGS);
    driver_write(AT_INT_EN, 1);
    driver_paint(0);
}
