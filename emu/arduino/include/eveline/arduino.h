/* What the Arduino classes call. It is no interface for sketches. */
#ifndef EVELINE_ARDUINO_H
#define EVELINE_ARDUINO_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

uint8_t eveline_arduino_spi(uint8_t mosi, uint32_t hz, uint8_t mode, bool lsb_first);
void eveline_arduino_hold_interrupt(bool hold);
bool eveline_arduino_i2c(uint8_t address, const uint8_t *write, size_t write_size, uint8_t *read,
                         size_t read_size, uint32_t hz);

void eveline_arduino_serial_begin(unsigned long baud);
void eveline_arduino_serial_write(uint8_t byte);
void eveline_arduino_serial_flush(void);
int eveline_arduino_serial_available(void);
int eveline_arduino_serial_read(bool take);

uint8_t *eveline_arduino_eeprom(void);
long eveline_arduino_random(void);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif

#endif
