/* Power states, host commands, the clock's source and frequency, reset and boot.
 *
 * Not modelled: PD_ROMS, PINDRIVE and PIN_PD_STATE are accepted and have no effect; the clock is
 * stable as soon as it starts. */
#ifndef CORE_POWER_H
#define CORE_POWER_H

#include <stdbool.h>
#include <stdint.h>

typedef struct core core;

typedef enum {
    POWER_ACTIVE,
    POWER_STANDBY,
    POWER_SLEEP,
    POWER_DOWN
} power_state;

enum {
    HOST_ACTIVE = 0x00,
    HOST_STANDBY = 0x41,
    HOST_SLEEP = 0x42,
    HOST_PWRDOWN_ALSO = 0x43,
    HOST_CLKEXT = 0x44,
    HOST_CLKINT = 0x48,
    HOST_PD_ROMS = 0x49,
    HOST_PWRDOWN = 0x50,
    HOST_CLKSEL = 0x61,      /* FT80x: 36 MHz */
    HOST_CLKSEL_ALSO = 0x62, /* FT80x: 48 MHz */
    HOST_RST_PULSE = 0x68,
    HOST_PINDRIVE = 0x70,
    HOST_PIN_PD_STATE = 0x71,
};

typedef struct {
    power_state state;
    bool pin_low; /* PD_N */
    bool booted;
    bool crystal;
    uint32_t multiplier; /* of the 12 MHz source */
    uint64_t reset_cycle;
} power_unit;

void power_attach(core *c);
void power_on(core *c);
void power_set_pin(core *c, bool low);
void power_host_command(core *c, uint8_t command, uint8_t parameter);
const char *power_state_name(power_state state);

#endif
