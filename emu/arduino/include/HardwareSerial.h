/* Serial, on standard input and output. Writing takes the time that the baud rate gives. */
#include <Arduino.h>

#ifndef HardwareSerial_h
#define HardwareSerial_h

#include <Stream.h>

#define SERIAL_8N1 0x06

class HardwareSerial : public Stream
{
  public:
    void begin(unsigned long baud, uint8_t = SERIAL_8N1) { eveline_arduino_serial_begin(baud); }
    void end() { flush(); }
    explicit operator bool() const { return true; }

    int available() override { return eveline_arduino_serial_available(); }
    int peek() override { return eveline_arduino_serial_read(false); }
    int read() override { return eveline_arduino_serial_read(true); }

    int availableForWrite() override { return 63; }
    void flush() override { eveline_arduino_serial_flush(); }
    size_t write(uint8_t value) override
    {
        eveline_arduino_serial_write(value);
        return 1;
    }
    /* Without this, write(0) could as well mean a null pointer. */
    size_t write(int value) { return write(static_cast<uint8_t>(value)); }
    size_t write(unsigned value) { return write(static_cast<uint8_t>(value)); }
    size_t write(long value) { return write(static_cast<uint8_t>(value)); }
    size_t write(unsigned long value) { return write(static_cast<uint8_t>(value)); }
    using Print::write;
};

inline HardwareSerial Serial;

#endif
