/* Scripts: reading and checking one, apart from running it (see run.h). Nothing here prints unless
 * asked to, and a mistake in a script comes back as a value. docs/scripts.md has the language. */
#ifndef TOOLS_SCRIPT_SCRIPT_H
#define TOOLS_SCRIPT_SCRIPT_H

#include "tools/script/problem.h"

enum {
    SCRIPT_MAX_SIZE = 4 << 20,
    SCRIPT_MAX_DATA = 256 << 20, /* of the files that it loads, together */
    SCRIPT_MAX_NESTING = 64,
    SCRIPT_MAX_OPERATORS = 1000, /* in a row, in one expression */
    SCRIPT_MAX_NAMES = 4096,     /* likewise for screens, and for files */
    SCRIPT_MAX_ROUNDS = 1000000, /* of a loop, times those of the loops around it */
    SCRIPT_MAX_WAIT_MS = 3600000
};

typedef struct script script;

/* Told of each file just before it is read, even if it then proves to be missing. */
typedef void script_file_listener(void *user, const char *path);

typedef struct {
    const char *chip;         /* overrides the script's chip(), unless NULL */
    const char *default_chip; /* for a script without one; NULL for the board's default */
    bool person;              /* another firmware drives the chip, so the script may not */
    script_file_listener *on_file;
    void *user;
} script_setup;

/* Both give NULL, with `error` filled in, for a script that cannot run. The files that it sends to
 * the chip are read now, relative to `path`. */
script *script_load(const char *path, const script_setup *setup, script_problem *error);
script *script_parse(const char *path, const void *bytes, size_t size, const script_setup *setup,
                     script_problem *error);
void script_free(script *s);

/* The part that it starts on. */
const char *script_chip(const script *s);

/* The program and arguments named by firmware(), ending in NULL; or NULL. */
char *const *script_firmware(const script *s);

/* The names of its screens; NULL past the last. */
const char *script_screen_at(const script *s, size_t index);

#endif
