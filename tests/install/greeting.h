/* Shows "Hi" on red on an FT812, whose registers start out right for a 480x272 panel. */
#ifndef TESTS_INSTALL_GREETING_H
#define TESTS_INSTALL_GREETING_H

#include <stddef.h>
#include <stdint.h>

/* Makes one transaction, and then waits for GREETING_PAUSE_MS. */
typedef void greeting_sender(const uint8_t *bytes, size_t size);

enum {
    GREETING_PAUSE_MS = 300
};

static void greet(greeting_sender *send)
{
    // clang-format off
    static const uint8_t active[] = {0, 0, 0};
    static const uint8_t commands[] = {
        0xB0, 0x25, 0x78,                                      /* to REG_CMDB_WRITE */
        0x00, 0xFF, 0xFF, 0xFF,                                /* CMD_DLSTART */
        0, 0, 0xFF, 0x02, 7, 0, 0, 0x26,                       /* CLEAR_COLOR_RGB, CLEAR */
        0x0C, 0xFF, 0xFF, 0xFF, 50, 0, 50, 0, 31, 0, 0, 0,     /* CMD_TEXT */
        'H', 'i', 0, 0,
        0, 0, 0, 0, 0x01, 0xFF, 0xFF, 0xFF,                    /* DISPLAY, CMD_SWAP */
    };
    static const uint8_t display_on[] = {0xB0, 0x20, 0x94, 0x80}; /* to REG_GPIO */
    static const uint8_t pixel_clock[] = {0xB0, 0x20, 0x70, 5};   /* to REG_PCLK */
    // clang-format on
    send(active, sizeof active);
    send(display_on, sizeof display_on);
    send(commands, sizeof commands);
    send(pixel_clock, sizeof pixel_clock);
}

#endif
