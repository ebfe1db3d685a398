/* For tests that use the `eveline` command as a person would. Each test works in a new folder of
 * its own, with the command along PATH, $SOURCE at the project's root, and no display. */
#ifndef TESTS_SUPPORT_SHELL_H
#define TESTS_SUPPORT_SHELL_H

#include "tests/support/suite.h"

#include <stdbool.h>
#include <sys/types.h>

#define SHELL_FORMAT(at) __attribute__((format(printf, at, (at) + 1)))

/* Call it once in add_tests(). */
void shell_use(TCase *tests);

/* Runs a line of sh, and returns its exit status. */
int shell(const char *format, ...) SHELL_FORMAT(1);

/* Standard output and error of the last line, together. */
const char *shell_output(void);

/* Starts one command and leaves it running, at most until the test ends. */
pid_t shell_start(const char *format, ...) SHELL_FORMAT(1);

/* Sends it a signal, unless that is 0, and returns its exit status: 128 + N if signal N killed it.
 */
int shell_stop(pid_t process, int signal_number);

void shell_write(const char *path, const char *text);
void shell_write_bytes(const char *path, const void *bytes, size_t size);

/* 0xRRGGBB of a pixel of a PNG file. */
uint32_t shell_pixel(const char *path, int x, int y);

bool shell_said(const char *text);

/* The line must end with this status, and its output must hold this text. */
#define shell_expect(status, text, ...)                                                            \
    do {                                                                                           \
        int got_ = shell(__VA_ARGS__);                                                             \
        ck_assert_msg(got_ == (status) && shell_said(text),                                        \
                      "wanted status %d and \"%s\", but got %d and:\n%.1500s", status, text, got_, \
                      shell_output());                                                             \
    } while (0)

#endif
