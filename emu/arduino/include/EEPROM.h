/* Arduino's EEPROM library. It starts blank, unless --eeprom names a file. */
#ifndef EEPROM_h
#define EEPROM_h

#include <Arduino.h>

#define E2END 4095

struct EEPROMClass {
    uint16_t length() { return E2END + 1; }
    uint8_t &operator[](int address) { return eveline_arduino_eeprom()[address & E2END]; }
    uint8_t read(int address) { return (*this)[address]; }
    void write(int address, uint8_t value) { (*this)[address] = value; }
    void update(int address, uint8_t value) { write(address, value); }

    template <typename T> T &get(int address, T &value)
    {
        for (size_t i = 0; i < sizeof value; i++)
            reinterpret_cast<uint8_t *>(&value)[i] = read(address++);
        return value;
    }
    template <typename T> const T &put(int address, const T &value)
    {
        for (size_t i = 0; i < sizeof value; i++)
            write(address++, reinterpret_cast<const uint8_t *>(&value)[i]);
        return value;
    }
};

inline EEPROMClass EEPROM;

#endif
