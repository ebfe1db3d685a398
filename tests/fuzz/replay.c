/* A target as a short test: its seeds, seeded nonsense after and in them, and what fuzzing has
 * found. */
#define _POSIX_C_SOURCE 200809L

#include "tests/fuzz/target.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>

enum {
    LEAST_RUNS = 200,
    MAX_EXTENSIONS = 40,
    MAX_FLAWS = 8,
};

static seed input;
static glob_t finds;

static void damage(seed *s, uint32_t *state)
{
    for (uint32_t flaws = 1 + test_random(state) % MAX_FLAWS; flaws; flaws--) {
        size_t at = test_random(state) % s->size;
        uint32_t choice = test_random(state);
        if (choice % 4 == 0 && at + 4 <= s->size)
            memmove(s->bytes + at, s->bytes + test_random(state) % (s->size - 3), 4);
        else
            s->bytes[at] = choice % 4 == 1 ? 0xFF : (uint8_t)(choice >> 8);
    }
}

START_TEST(a_seed_and_nonsense)
{
    uint32_t state = 0x9E3779B1U * (_i + 1);
    for (size_t round = 0; round < 3 + LEAST_RUNS / target_seed_count; round++) {
        input.size = 0;
        target_seed(_i, &input);
        for (uint32_t n = round ? test_random(&state) % MAX_EXTENSIONS : 0; n; n--)
            target_extend(&input, &state);
        if (round && round % 2 == 0)
            damage(&input, &state);
        target_run((tape){input.bytes, input.size});
    }
}
END_TEST

START_TEST(an_input_that_once_failed)
{
    FILE *in = fopen(finds.gl_pathv[_i], "rb");
    ck_assert_ptr_nonnull(in);
    input.size = fread(input.bytes, 1, sizeof input.bytes, in);
    ck_assert(feof(in));
    fclose(in);
    target_run((tape){input.bytes, input.size});
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_seed_and_nonsense, 0, (int)target_seed_count);
    if (glob(FINDS "/*", 0, NULL, &finds) == 0)
        tcase_add_loop_test(tests, an_input_that_once_failed, 0, (int)finds.gl_pathc);
}
