/* Digital and analogue pins. Nothing but the shield is connected to them. */
#include "emu/arduino/runtime/machine.h"

#include <Arduino.h>

enum {
    ANALOG_MIDDLE = 512
};

/* As on an AVR, `high` is the level of an output and the pull-up of an input. */
static struct {
    bool output, high;
} pins[MACHINE_PINS];

static void drive(uint8_t pin)
{
    machine_spend(CALL_NS);
    machine *m = machine_enter();
    if (m)
        shield_drive(m->shield, pin, pins[pin].output && !pins[pin].high);
    machine_leave(m);
}

void pinMode(uint8_t pin, uint8_t mode)
{
    pins[pin].output = mode == OUTPUT;
    if (mode != OUTPUT)
        pins[pin].high = mode == INPUT_PULLUP;
    drive(pin);
}

void digitalWrite(uint8_t pin, uint8_t level)
{
    pins[pin].high = level != LOW;
    drive(pin);
}

int digitalRead(uint8_t pin)
{
    machine_spend(CALL_NS);
    if (pins[pin].output || pin != machine_get()->interrupt_pin)
        return pins[pin].high;
    machine_leave(machine_enter());
    return !machine_get()->interrupt_low;
}

int analogRead(uint8_t pin)
{
    (void)pin;
    machine_spend(100 * MICROSECOND);
    return ANALOG_MIDDLE;
}

void analogWrite(uint8_t pin, int value)
{
    pins[pin].output = true;
    digitalWrite(pin, value >= 128);
}

void shiftOut(uint8_t data_pin, uint8_t clock_pin, uint8_t order, uint8_t value)
{
    for (int i = 0; i < 8; i++) {
        digitalWrite(data_pin, value >> (order == LSBFIRST ? i : 7 - i) & 1);
        digitalWrite(clock_pin, HIGH);
        digitalWrite(clock_pin, LOW);
    }
}
