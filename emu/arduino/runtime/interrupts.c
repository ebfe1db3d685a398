#include "emu/arduino/runtime/interrupts.h"

#include "emu/arduino/runtime/machine.h"

#include <Arduino.h>
#include <eveline/arduino.h>

static void (*handler)(void);
static int trigger;
static bool is_low, pending, disabled, held, running;

bool interrupts_have_handler(void)
{
    return handler;
}

void interrupts_see_level(bool low)
{
    if (trigger == LOW)
        pending = low;
    else if (low != is_low && (trigger == CHANGE || trigger == (low ? FALLING : RISING)))
        pending = true;
    is_low = low;
    if (!handler || !pending || disabled || held || running)
        return;
    pending = false;
    running = true;
    handler();
    running = disabled = false;
}

void attachInterrupt(uint8_t pin, void (*function)(void), int mode)
{
    if (pin != machine_get()->interrupt_pin)
        return;
    machine_leave(machine_enter());
    handler = function;
    trigger = mode;
    pending = false;
}

void detachInterrupt(uint8_t pin)
{
    attachInterrupt(pin, NULL, LOW);
}

void interrupts(void)
{
    disabled = false;
    interrupts_see_level(is_low);
}

void noInterrupts(void)
{
    disabled = true;
}

void eveline_arduino_hold_interrupt(bool hold)
{
    held = hold;
    interrupts_see_level(is_low);
}
