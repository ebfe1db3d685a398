/* The programmer guide's names, for tools that know the chip only by its public interface. */
#ifndef EMU_BOARD_LOOKUP_H
#define EMU_BOARD_LOOKUP_H

#include <eveline/eveline.h>

/* The value of a constant such as "REG_PCLK" on the chip's part; LOOKUP_NONE if it has none. */
#define LOOKUP_NONE UINT32_MAX
uint32_t lookup_constant(const eveline *chip, const char *name);

/* What REG_CMD_READ holds after a fault. */
#define LOOKUP_FAULT 0xFFF

/* The word at an address, and in a register, without a bus access. */
uint32_t lookup_word(eveline *chip, uint32_t address);
uint32_t lookup_register(eveline *chip, const char *name);

#endif
