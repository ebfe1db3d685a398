#include "Display.h"

#include <SPI.h>

const uint32_t WRITE = 0x800000;

enum : uint32_t {
    ACTIVE = 0,
    FIFO_EMPTY = 4092,
    DISP = 0x80,

    DISPLAY_END = 0,
    CLEAR_COLOR_RGB = 0x02000000,
    TAG = 0x03000000,
    COLOR_RGB = 0x04000000,
    CLEAR_ALL = 0x26000007,

    CMD_DLSTART = 0xFFFFFF00,
    CMD_SWAP = 0xFFFFFF01,
    CMD_FGCOLOR = 0xFFFFFF0A,
    CMD_TEXT = 0xFFFFFF0C,
    CMD_BUTTON = 0xFFFFFF0D,
    CMD_PROGRESS = 0xFFFFFF0F,
    OPT_FLAT = 256,
    OPT_CENTER = 1536,
    BUTTON_FONT = 29
};

void Display::begin()
{
    digitalWrite(cs, HIGH);
    pinMode(cs, OUTPUT);
    pinMode(pd, OUTPUT);
    digitalWrite(pd, LOW);
    delay(5);
    digitalWrite(pd, HIGH);
    delay(20);

    SPI.begin();
    SPI.beginTransaction(SPISettings(8000000, MSBFIRST, SPI_MODE0));
    select(ACTIVE);
    digitalWrite(cs, HIGH);
    do
        delay(1);
    while (read(REG_ID) != 0x7C || read(REG_CPURESET) != 0);

    // The timing registers wake up right for this panel.
    beginFrame(0);
    endFrame();
    write(REG_GPIO_DIR, DISP);
    write(REG_GPIO, DISP);
    write(REG_PCLK, 6);
}

void Display::select(uint32_t header)
{
    digitalWrite(cs, LOW);
    SPI.transfer(uint8_t(header >> 16));
    SPI.transfer16(uint16_t(header));
}

uint32_t Display::read(uint32_t address)
{
    uint32_t value = 0;
    select(address);
    SPI.transfer(0);
    SPI.transfer(&value, sizeof value);
    digitalWrite(cs, HIGH);
    return value;
}

void Display::write(uint32_t address, uint32_t value)
{
    select(WRITE | address);
    send(value);
    digitalWrite(cs, HIGH);
}

void Display::send(uint32_t value)
{
    SPI.transfer(&value, sizeof value);
}

void Display::send(int low, int high)
{
    send(uint32_t(high) << 16 | uint16_t(low));
}

void Display::send(const char *string)
{
    size_t length = strlen(string);
    for (size_t i = 0; i <= (length | 3); i++)
        SPI.transfer(i < length ? string[i] : 0);
}

// A frame is one transaction, so it must fit in the FIFO.
void Display::beginFrame(uint32_t background)
{
    while (read(REG_CMDB_SPACE) != FIFO_EMPTY)
        delay(1);
    select(WRITE | REG_CMDB_WRITE);
    send(CMD_DLSTART);
    send(CLEAR_COLOR_RGB | background);
    send(CLEAR_ALL);
    send(TAG);
}

void Display::color(uint32_t rgb)
{
    send(COLOR_RGB | rgb);
}

void Display::text(int x, int y, int font, const char *string)
{
    send(CMD_TEXT);
    send(x, y);
    send(font, OPT_CENTER);
    send(string);
}

void Display::progress(int x, int y, int width, int height, uint16_t value, uint16_t range)
{
    send(CMD_PROGRESS);
    send(x, y);
    send(width, height);
    send(OPT_FLAT, value);
    send(range, 0);
}

void Display::button(int x, int y, int width, int height, uint8_t tag, uint32_t rgb,
                     const char *label)
{
    send(TAG | tag);
    send(CMD_FGCOLOR);
    send(rgb);
    send(CMD_BUTTON);
    send(x, y);
    send(width, height);
    send(BUTTON_FONT, OPT_FLAT);
    send(label);
    send(TAG);
}

void Display::endFrame()
{
    send(DISPLAY_END);
    send(CMD_SWAP);
    digitalWrite(cs, HIGH);
}
