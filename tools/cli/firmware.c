#include "tools/cli/firmware.h"

#include <string.h>
#include <sys/stat.h>

enum {
    HEAD_SIZE = 64
};

static bool is_native_program(const uint8_t *head, size_t size)
{
    return size >= 4 && memcmp(head, "\177ELF", 4) == 0;
}

/* The first that recognizes a file runs it. */
static const struct {
    firmware_recognizer *recognizes;
    firmware_runner *run;
} kinds[] = {
    {avr_recognize, avr_start},
    {is_trace, traced_run},
    {is_native_program, program_run},
};

/* Nothing of a pipe, whose bytes can be read only once. */
static size_t read_head(const char *path, uint8_t head[HEAD_SIZE])
{
    struct stat status;
    FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rb") : NULL;
    if (!file)
        return 0;
    size_t size = fread(head, 1, HEAD_SIZE, file);
    fclose(file);
    return size;
}

firmware_runner *firmware_kind(const char *path, bool is_program)
{
    uint8_t head[HEAD_SIZE];
    size_t size = read_head(path, head);
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
        if (kinds[i].recognizes(head, size))
            return kinds[i].run;
    return is_program ? program_run : scripted_run;
}

int firmware_run(const run_options *options, char *const *words, bool is_program)
{
    return firmware_kind(words[0], is_program)(options, words);
}
