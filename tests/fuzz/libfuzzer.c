/* A target under libFuzzer. Its seeds are written to the first corpus folder at each start. */
#include "tests/fuzz/target.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_EXTENSIONS = 12 /* in one mutation */
};

size_t LLVMFuzzerMutate(uint8_t *bytes, size_t size, size_t most);

/* Check's assertions work only inside its runner, so the two functions behind them are replaced. */
void _mark_point(const char *file, int line)
{
    (void)file;
    (void)line;
}

void _ck_assert_failed(const char *file, int line, const char *expr, const char *msg, ...)
{
    (void)msg;
    fprintf(stderr, "%s:%d: %s\n", file, line, expr);
    abort();
}

static void write_seeds(const char *folder)
{
    static seed s;
    for (size_t i = 0; i < target_seed_count; i++) {
        char path[FILENAME_MAX];
        snprintf(path, sizeof path, "%s/seed-%zu", folder, i);
        FILE *out = fopen(path, "wb");
        if (!out)
            return; /* not a folder, but one input to run again */
        s.size = 0;
        target_seed(i, &s);
        fwrite(s.bytes, 1, s.size, out);
        fclose(out);
    }
}

int LLVMFuzzerInitialize(const int *argc, char ***argv)
{
    int first = 1;
    while (first < *argc && (*argv)[first][0] == '-')
        first++;
    if (first < *argc)
        write_seeds((*argv)[first]);
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    target_run((tape){bytes, size});
    return 0;
}

/* Changed bytes seldom make a whole command, and a chip runs too few inputs a second to wait. */
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t most, unsigned random)
{
    static seed s;
    uint32_t state = random | 1;
    most = most < sizeof s.bytes ? most : sizeof s.bytes;
    if (test_random(&state) % 2 || size + EXTENSION_SIZE > most)
        return LLVMFuzzerMutate(bytes, size, most);
    s.size = 0;
    seed_bytes(&s, bytes, size);
    for (uint32_t n = 1 + test_random(&state) % MAX_EXTENSIONS;
         n && s.size + EXTENSION_SIZE <= most; n--)
        target_extend(&s, &state);
    memcpy(bytes, s.bytes, s.size);
    return s.size;
}
