/* What every test executable shares: main() runs whatever add_tests() adds. */
#ifndef TESTS_SUPPORT_SUITE_H
#define TESTS_SUPPORT_SUITE_H

#include <check.h>
#include <stdint.h>

void add_tests(TCase *tests);

/* The next value of a seeded xorshift sequence. The seed must not be zero. */
uint32_t test_random(uint32_t *seed);

#endif
