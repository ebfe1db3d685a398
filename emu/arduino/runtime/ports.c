/* The SPI, I2C and serial ports. */
#include "emu/arduino/runtime/machine.h"

#include <eveline/arduino.h>

enum {
    BITS_PER_CHARACTER = 10,
    TRANSMIT_BUFFER = 64
};

static uint64_t character_ns, serial_idle_at;

uint8_t eveline_arduino_spi(uint8_t mosi, uint32_t hz, uint8_t mode, bool lsb_first)
{
    machine *m = machine_enter();
    if (!m)
        return 0;
    shield_set_format(m->shield, hz ? hz : 1, mode, lsb_first);
    uint8_t miso = shield_exchange(m->shield, mosi);
    machine_leave(m);
    return miso;
}

bool eveline_arduino_i2c(uint8_t address, const uint8_t *write, size_t write_size, uint8_t *read,
                         size_t read_size, uint32_t hz)
{
    machine *m = machine_enter();
    if (!m)
        return false;
    bool answered = shield_i2c(m->shield, hz ? hz : 1, address, write, write_size, read, read_size);
    machine_leave(m);
    return answered;
}

void eveline_arduino_serial_begin(unsigned long baud)
{
    character_ns = baud ? BITS_PER_CHARACTER * BOARD_SECOND / baud : 0;
}

static void wait_until_unsent(unsigned characters)
{
    uint64_t then = machine_time() + characters * character_ns;
    machine_spend(serial_idle_at > then ? serial_idle_at - then : CALL_NS);
}

void eveline_arduino_serial_write(uint8_t byte)
{
    wait_until_unsent(TRANSMIT_BUFFER);
    uint64_t now = machine_time();
    serial_idle_at = (serial_idle_at > now ? serial_idle_at : now) + character_ns;
    terminal_write(&machine_get()->terminal, byte);
}

void eveline_arduino_serial_flush(void)
{
    wait_until_unsent(0);
}

int eveline_arduino_serial_available(void)
{
    machine_spend(CALL_NS);
    return (int)terminal_available(&machine_get()->terminal, machine_time());
}

int eveline_arduino_serial_read(bool take)
{
    if (!eveline_arduino_serial_available())
        return -1;
    terminal *t = &machine_get()->terminal;
    return t->typed[take ? t->taken++ : t->taken];
}
