/* GPIO, DISP and INT_N. REG_GPIO and REG_GPIOX are two views of the same pins.
 *
 * Not modelled: drive strength, and whether INT_N is open drain or push-pull. */
#ifndef CORE_PINS_H
#define CORE_PINS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct core core;

enum {
    PINS_GPIO = 0x000F,
    PIN_DISP = 0x8000
}; /* as in REG_GPIOX */

typedef struct {
    uint32_t latch, direction; /* as in REG_GPIOX and REG_GPIOX_DIR */
    uint32_t inputs;           /* what the board drives; an undriven pin reads 0 */
    bool always_lit;           /* the board uses neither DISP nor BACKLIGHT */
} pin_unit;

void pins_attach(core *c);
void pins_set_inputs(core *c, uint32_t levels);

/* The pins that the chip drives high. */
uint32_t pins_outputs(const core *c);

/* Whether INT_N is low. A touch pulls it low while the chip is not ACTIVE, to wake the host. */
bool pins_interrupt(const core *c, bool touched);

#endif
