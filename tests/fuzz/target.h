/* What each fuzz target defines. libfuzzer.c explores from its seeds; replay.c makes it a test. */
#ifndef TESTS_FUZZ_TARGET_H
#define TESTS_FUZZ_TARGET_H

#include "tests/support/suite.h"

#include <stdbool.h>
#include <stddef.h>

enum {
    SEED_CAPACITY = 1 << 15,
    EXTENSION_SIZE = 2048, /* the most that target_extend() adds */
};

/* An input being read. Past its end it gives zeros. */
typedef struct {
    const uint8_t *bytes;
    size_t size;
} tape;

/* An input being written. */
typedef struct {
    uint8_t bytes[SEED_CAPACITY];
    size_t size;
} seed;

/* Runs one input, and asserts what must hold whatever it was. */
void target_run(tape in);

/* Writes one of the well-formed inputs into an empty seed. */
extern const size_t target_seed_count;
void target_seed(size_t index, seed *out);

/* Appends one more act, word, command or statement, of well-formed nonsense. */
void target_extend(seed *out, uint32_t *state);

/* A little-endian number of one to four bytes. */
uint32_t tape_number(tape *in, int size);

/* The next `size` bytes, or as many as are left. */
tape tape_cut(tape *in, size_t size);

#define BYTES(...) (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__})

void seed_number(seed *out, uint32_t value, int size);
void seed_bytes(seed *out, const void *bytes, size_t size);

#endif
