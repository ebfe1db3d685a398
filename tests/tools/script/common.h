/* What the suites of the script language share. */
#ifndef TESTS_TOOLS_SCRIPT_COMMON_H
#define TESTS_TOOLS_SCRIPT_COMMON_H

#include "tests/support/shell.h"

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

/* Saves the text as t.eve and runs it under --strict, with its last frame going to t.png. */
#define expect_run(status, said, text)                                                             \
    do {                                                                                           \
        shell_write("t.eve", text);                                                                \
        shell_expect(status, said, "eveline run t.eve --headless --strict --png t.png");           \
    } while (0)

#endif
