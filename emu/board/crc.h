/* The CRC-16 of CCITT, which both an SD card and a SPIDriver keep. */
#ifndef EMU_BOARD_CRC_H
#define EMU_BOARD_CRC_H

#include <stddef.h>
#include <stdint.h>

enum {
    CRC_POLYNOMIAL = 0x1021
};

static inline uint16_t crc_extend(uint16_t crc, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        crc ^= (uint16_t)(bytes[i] << 8);
        for (int bit = 0; bit < 8; bit++)
            crc = (uint16_t)(crc << 1 ^ (crc & 0x8000 ? CRC_POLYNOMIAL : 0));
    }
    return crc;
}

#endif
