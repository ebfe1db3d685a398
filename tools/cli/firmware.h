/* The kinds of firmware that `eveline run` can put behind a chip. */
#ifndef TOOLS_CLI_FIRMWARE_H
#define TOOLS_CLI_FIRMWARE_H

#include "emu/board/board.h"

/* Each takes a file and its arguments, ending in NULL, and returns the exit status. */
typedef int firmware_runner(const run_options *options, char *const *words);

/* Whether a file that starts with these bytes is of a kind. */
typedef bool firmware_recognizer(const uint8_t *head, size_t size);

/* Chooses the kind by the file's first bytes. What no kind recognizes is a script, or, if it came
 * after "--", a program. */
firmware_runner *firmware_kind(const char *path, bool is_program);
int firmware_run(const run_options *options, char *const *words, bool is_program);

firmware_runner scripted_run;
firmware_runner program_run;
firmware_recognizer avr_recognize;
firmware_runner avr_start;
firmware_runner traced_run;
firmware_recognizer is_trace;

#endif
