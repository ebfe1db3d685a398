#include "emu/arduino/runtime/machine.h"

#include "emu/arduino/runtime/interrupts.h"
#include "emu/arduino/runtime/stall.h"
#include "emu/arduino/shield/eeprom.h"
#include "emu/host/process.h"

#include <Arduino.h>
#include <eveline/arduino.h>

enum {
    BATCH_NS = 100 * MICROSECOND /* also the longest that a handler is kept waiting */
};

static machine the_machine;
static bool started;
static uint64_t board_now, owed;

static void stop(void)
{
    terminal_flush(&the_machine.terminal);
    shield_explain_silence(the_machine.shield);
    shield_close(the_machine.shield);
    the_machine.shield = NULL;
}

static void start(machine *m)
{
    started = true;
    m->board = process_enter();
    m->eeprom = eeprom_open(board_options(m->board)->eeprom);
    m->shield = m->eeprom ? shield_open(m->board, MACHINE_PINS) : NULL;
    if (m->shield) {
        m->interrupt_pin = shield_interrupt_pin(m->shield);
        atexit(stop);
        stall_watch();
    } else {
        board_end(m->board, STATUS_USAGE);
    }
    process_leave(m->board);
}

machine *machine_get(void)
{
    if (!started)
        start(&the_machine);
    return &the_machine;
}

uint64_t machine_time(void)
{
    return board_now + owed;
}

machine *machine_enter(void)
{
    machine *m = machine_get();
    if (!m->shield || !process_enter())
        return NULL;
    if (owed)
        board_wait(m->board, owed);
    owed = 0;
    stall_forget();
    return m;
}

void machine_leave(machine *m)
{
    if (!m)
        return;
    board_now = board_time(m->board);
    m->interrupt_low = eveline_interrupt(board_chip(m->board));
    process_leave(m->board);
    interrupts_see_level(m->interrupt_low);
}

void machine_spend(uint64_t nanoseconds)
{
    machine *m = machine_get();
    stall_forget();
    for (uint64_t now = machine_time(), end = now + nanoseconds; now < end; now = machine_time()) {
        owed += interrupts_have_handler() && end - now > BATCH_NS ? BATCH_NS : end - now;
        if (owed >= BATCH_NS) {
            terminal_flush(&m->terminal);
            machine_leave(machine_enter());
        }
    }
}

unsigned long millis(void)
{
    machine_spend(CALL_NS);
    return (uint32_t)(machine_time() / BOARD_MS);
}

unsigned long micros(void)
{
    machine_spend(CALL_NS);
    return (uint32_t)(machine_time() / MICROSECOND);
}

void delay(unsigned long ms)
{
    machine_spend((uint32_t)ms * BOARD_MS + CALL_NS);
}

void delayMicroseconds(unsigned int us)
{
    machine_spend(us ? (uint64_t)us * MICROSECOND : CALL_NS);
}

void yield(void)
{
    machine_spend(CALL_NS);
}

uint8_t *eveline_arduino_eeprom(void)
{
    return machine_get()->eeprom;
}
