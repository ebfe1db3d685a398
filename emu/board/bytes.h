/* Numbers of up to four bytes, low byte first, as the chip stores them. */
#ifndef EMU_BOARD_BYTES_H
#define EMU_BOARD_BYTES_H

#include <stddef.h>
#include <stdint.h>

static inline uint32_t bytes_get(const uint8_t *bytes, size_t size)
{
    uint32_t value = 0;
    while (size--)
        value = value << 8 | bytes[size];
    return value;
}

static inline void bytes_put(uint8_t *bytes, uint32_t value, size_t size)
{
    for (size_t i = 0; i < size; i++)
        bytes[i] = (uint8_t)(value >> 8 * i);
}

#endif
