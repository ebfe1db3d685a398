/* Arduino's SPI library, with the two AVR registers that drivers reach for beside it. */
#ifndef _SPI_H_INCLUDED
#define _SPI_H_INCLUDED

#include <Arduino.h>

#define SPI_HAS_TRANSACTION 1

#define SPI_MODE0 0x00
#define SPI_MODE1 0x04
#define SPI_MODE2 0x08
#define SPI_MODE3 0x0C

/* The bits of SPR1 and SPR0, with SPI2X above them. */
#define SPI_CLOCK_DIV4 0
#define SPI_CLOCK_DIV16 1
#define SPI_CLOCK_DIV64 2
#define SPI_CLOCK_DIV128 3
#define SPI_CLOCK_DIV2 4
#define SPI_CLOCK_DIV8 5
#define SPI_CLOCK_DIV32 6

#define SPI2X 0
#define SPIF 7

struct SPISettings {
    constexpr SPISettings(uint32_t clock = F_CPU / 4, uint8_t bit_order = MSBFIRST,
                          uint8_t data_mode = SPI_MODE0)
        : hz(clock), order(bit_order), mode(data_mode)
    {
    }
    uint32_t hz;
    uint8_t order, mode;
};

class SPIClass
{
  public:
    void begin() {}
    void end() {}

    /* The clock is the one asked for, also above the 8 MHz of an Uno. */
    void beginTransaction(SPISettings wanted)
    {
        eveline_arduino_hold_interrupt(shares_with_handler);
        settings = wanted;
    }
    void endTransaction() { eveline_arduino_hold_interrupt(false); }
    void usingInterrupt(uint8_t) { shares_with_handler = true; }
    void notUsingInterrupt(uint8_t) { shares_with_handler = false; }

    void setBitOrder(uint8_t order) { settings.order = order; }
    void setDataMode(uint8_t mode) { settings.mode = mode; }
    void setClockDivider(uint8_t code)
    {
        static const uint8_t dividers[] = {4, 16, 64, 128, 2, 8, 32, 64};
        divider_code = code & 7;
        settings.hz = F_CPU / dividers[divider_code];
    }

    uint8_t transfer(uint8_t mosi)
    {
        return eveline_arduino_spi(mosi, settings.hz, settings.mode / SPI_MODE1,
                                   settings.order == LSBFIRST);
    }
    uint16_t transfer16(uint16_t mosi)
    {
        int first = settings.order == LSBFIRST ? 0 : 8, second = 8 - first;
        int miso = transfer(static_cast<uint8_t>(mosi >> first)) << first;
        return static_cast<uint16_t>(miso | transfer(static_cast<uint8_t>(mosi >> second))
                                                << second);
    }
    void transfer(void *buffer, size_t size)
    {
        for (uint8_t *bytes = static_cast<uint8_t *>(buffer); size--; bytes++)
            *bytes = transfer(*bytes);
    }

  private:
    friend struct SPIStatusRegister;
    SPISettings settings;
    uint8_t divider_code = SPI_CLOCK_DIV4;
    bool shares_with_handler = false;
};

inline SPIClass SPI;

struct SPIDataRegister {
    void operator=(uint8_t mosi) { miso = SPI.transfer(mosi); }
    operator uint8_t() const { return miso; }
    uint8_t miso;
};

/* A byte is done as soon as it is written, so SPIF is always set. */
struct SPIStatusRegister {
    void operator=(uint8_t bits)
    {
        SPI.setClockDivider(
            static_cast<uint8_t>((SPI.divider_code & 3) | (bits & _BV(SPI2X)) << 2));
    }
    void operator|=(uint8_t bits) { *this = static_cast<uint8_t>(*this | bits); }
    operator uint8_t() const { return static_cast<uint8_t>(_BV(SPIF) | SPI.divider_code >> 2); }
};

inline SPIDataRegister SPDR;
inline SPIStatusRegister SPSR;

#endif
