/* The coprocessor's sine. An angle counts 65536 to the turn; its low six bits are ignored. */
#ifndef COPROC_WIDGETS_SINE_H
#define COPROC_WIDGETS_SINE_H

#include <stdint.h>

enum {
    FULL_TURN = 1 << 16,
    HALF_TURN = FULL_TURN / 2,
    QUARTER_TURN = FULL_TURN / 4,
    SINE_BITS = 15, /* of fraction: results run from -32767 to 32767 */
};

int32_t sine(uint32_t angle);
int32_t cosine(uint32_t angle);

/* Rounded down, so that a quarter turn gives length - 1 and three quarters give -length. */
int32_t times_sine(int32_t length, uint32_t angle);

#endif
