/* A subcommand of `eveline`. Its options are declared, so that parsing and --help agree. */
#ifndef TOOLS_CLI_COMMAND_H
#define TOOLS_CLI_COMMAND_H

#include "emu/board/board.h"

enum {
    COMMAND_MAX_OPTIONS = 12
};

typedef struct invocation invocation;

typedef struct {
    const char *name;
    const char *summary;  /* one line, for the list of subcommands */
    const char *usage[3]; /* what may follow the name */
    const char *help;     /* paragraphs and examples, ending in a newline */
    option_help options[COMMAND_MAX_OPTIONS];
    bool takes_run_options;          /* the board's */
    const char *const *except;       /* those that it refuses, ending in NULL */
    const char *except_because;      /* follows "--NAME does not go with 'eveline COMMAND', " */
    int (*run)(const invocation *i); /* returns the exit status */
} subcommand;

struct invocation {
    const subcommand *command;
    run_options options;
    const char *values[COMMAND_MAX_OPTIONS];
    char **operands; /* the words that are no options, ending in NULL */
    int operand_count;
    char **program; /* the words after "--", ending in NULL; NULL without a "--" */
};

/* Parses the words after the subcommand's name, which it reorders, and runs it or prints its help.
 */
int command_invoke(const subcommand *command, int argc, char **argv);

/* The value of one of the subcommand's own options: "" for a flag, NULL if it was not given. */
const char *command_value(const invocation *i, const char *name);

/* Prints the complaint and where to find help, and returns STATUS_USAGE. */
int command_misuse(const invocation *i, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* slips.c. Returns STATUS_OK, or what command_misuse() does. */
int command_check_slips(const invocation *i);
bool command_has_ending(const char *path, const char *ending); /* in any case; false for NULL */

extern const subcommand run_command;
extern const subcommand test_command;
extern const subcommand list_command;
extern const subcommand replay_command;
extern const subcommand trace_command;
extern const subcommand serve_command;
extern const subcommand export_command;
extern const subcommand parts_command;

#endif
