/* Well-formed nonsense: real instructions and commands, with arguments that favour the extremes.
 * `state` is that of test_random(). */
#ifndef TESTS_FUZZ_INVENT_H
#define TESTS_FUZZ_INVENT_H

#include "tests/fuzz/target.h"

enum {
    INVENTION_SIZE = 64 /* the most bytes that any of these gives */
};

/* Small, near a power of two, either of those negated, or anything. */
uint32_t invent_number(uint32_t *state);

/* The same, or a place in FT81x's map such as a register. */
uint32_t invent_address(uint32_t *state);

uint32_t invent_instruction(uint32_t *state);

/* These return a size. A command may be a display-list word; a transaction is for FT81x. */
size_t invent_command(uint32_t *state, uint8_t out[INVENTION_SIZE]);
size_t invent_transaction(uint32_t *state, uint8_t out[INVENTION_SIZE]);

#endif
