/* A family's address space with its ROM loaded. */
#ifndef TESTS_ROM_LOADED_H
#define TESTS_ROM_LOADED_H

#include "core/part.h"

extern uint8_t memory[ADDRESS_SPACE];

const family *load_family(int id);

/* The address of a font's metric block, by way of the root pointer. */
uint32_t block_address(const family *of, int font);

#endif
