/* For tests that use the window as a person would: each has a 1280x900 X display of its own, with
 * real mouse and key events. Nothing here depends on speed; a wait fails only after a minute. */
#ifndef TESTS_SUPPORT_DESKTOP_H
#define TESTS_SUPPORT_DESKTOP_H

#include "tests/support/shell.h"

/* Call it once in add_tests(), in place of shell_use(). */
void desktop_use(TCase *tests);

/* Waits for the one window of a run, and gives it the keys. It lies at the top left, so that its
 * pixels are the display's. */
void desktop_find_window(void);

/* Runs xdotool, with $WINDOW set: desktop_do("mousemove 10 20 click 1"). */
void desktop_do(const char *format, ...) SHELL_FORMAT(1);

/* Presses Ctrl+Q. The run must end with this status, or the test fails and shows the file log. */
void desktop_quit(pid_t run, int status);

/* 0xRRGGBB */
uint32_t desktop_pixel(int x, int y);

/* The pixels of a colour in a box. */
int desktop_count(int x, int y, int width, int height, uint32_t color);

/* False once the wait that began with *turns at 0 has lasted too long. */
bool desktop_be_patient(int *turns);

#define desktop_await(condition)                                                                   \
    for (int turns_ = 0; !(condition);)                                                            \
    ck_assert_msg(desktop_be_patient(&turns_), "waited in vain for %s", #condition)

/* Whether the window has this size; whether its title holds this text. */
bool desktop_has_size(int width, int height);
bool desktop_has_title(const char *text);

#endif
