// The least driver for an FT81x with a 480x272 panel. Any other would do as well.
#ifndef DISPLAY_H
#define DISPLAY_H

#include <Arduino.h>

enum : uint32_t {
    REG_ID = 0x302000,
    REG_CLOCK = 0x302008,
    REG_CPURESET = 0x302020,
    REG_PCLK = 0x302070,
    REG_GPIO_DIR = 0x302090,
    REG_GPIO = 0x302094,
    REG_TOUCH_TAG = 0x30212C,
    REG_CMDB_SPACE = 0x302574,
    REG_CMDB_WRITE = 0x302578
};

class Display
{
  public:
    Display(uint8_t cs_pin, uint8_t pd_pin) : cs(cs_pin), pd(pd_pin)
    {
    }

    void begin();
    uint32_t read(uint32_t address);
    void write(uint32_t address, uint32_t value);

    void beginFrame(uint32_t background);
    void color(uint32_t rgb);
    void text(int x, int y, int font, const char *string);
    void progress(int x, int y, int width, int height, uint16_t value, uint16_t range);
    void button(int x, int y, int width, int height, uint8_t tag, uint32_t rgb, const char *label);
    void endFrame();

  private:
    uint8_t cs, pd;

    void select(uint32_t header);
    void send(uint32_t value);
    void send(int low, int high);
    void send(const char *string);
};

#endif
