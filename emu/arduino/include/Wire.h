/* Arduino's I2C library, as the controller. Only an FT800 or FT801 answers. */
#ifndef TwoWire_h
#define TwoWire_h

#include <Arduino.h>

#define BUFFER_LENGTH 32

class TwoWire : public Stream
{
  public:
    void begin() {}
    void end() {}
    void setClock(uint32_t clock) { hz = clock; }

    void beginTransmission(int address)
    {
        target = static_cast<uint8_t>(address);
        out_size = 0;
    }
    size_t write(uint8_t value) override
    {
        if (out_size == sizeof out)
            return 0;
        out[out_size++] = value;
        return 1;
    }
    size_t write(int value) { return write(static_cast<uint8_t>(value)); }
    using Print::write;

    /* Without a stop, the bytes wait for the read that follows. */
    uint8_t endTransmission(bool stop = true)
    {
        const uint8_t address_refused = 2;
        return !stop || exchange(0) ? 0 : address_refused;
    }
    uint8_t requestFrom(int address, int size, bool = true)
    {
        target = static_cast<uint8_t>(address);
        uint8_t wanted = static_cast<uint8_t>(constrain(size, 0, BUFFER_LENGTH));
        in_taken = 0;
        return in_size = exchange(wanted) ? wanted : 0;
    }

    int available() override { return in_size - in_taken; }
    int peek() override { return available() ? in[in_taken] : -1; }
    int read() override { return available() ? in[in_taken++] : -1; }

  private:
    uint32_t hz = 100000;
    uint8_t target = 0, out_size = 0, in_size = 0, in_taken = 0;
    uint8_t out[BUFFER_LENGTH] = {}, in[BUFFER_LENGTH] = {};

    bool exchange(size_t read_size)
    {
        size_t write_size = out_size;
        out_size = 0;
        return eveline_arduino_i2c(target, out, write_size, in, read_size, hz);
    }
};

inline TwoWire Wire;

#endif
