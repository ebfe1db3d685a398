/* A script once parsed: what the parser builds and the runner walks. Every `at` points into the
 * script's text. */
#ifndef TOOLS_SCRIPT_TREE_H
#define TOOLS_SCRIPT_TREE_H

#include "tools/script/script.h"

#include <eveline/inspect.h>

/* An operator of two characters, such as OP2('<', '<'). One of a single character is itself. */
#define OP2(first, second) ((first) << 8 | (second))

typedef struct {
    int bits; /* 64 for a value that keeps whatever it is given */
    bool is_unsigned;
} integer_type;

typedef enum {
    NODE_NUMBER,
    NODE_STRING, /* `at` is its first quote */
    NODE_VARIABLE,
    NODE_UNARY,
    NODE_BINARY,
    NODE_CHOICE,
    NODE_CAST,
    NODE_INSTRUCTION,
    NODE_READ
} node_kind;

typedef struct node {
    node_kind kind;
    bool is_unsigned; /* C would give it the type uint32_t */
    int depth;
    const char *at;
    union {
        int64_t number;
        size_t slot;
        int op;
        integer_type type;
        const eveline_instruction *instruction;
        size_t bytes; /* to read */
    };
    struct node *operands, *next;
} node;

typedef enum {
    ARGUMENT_NUMBER,
    ARGUMENT_TAG,   /* the n of a target TAG(n) */
    ARGUMENT_BYTES, /* text, a path or a file's contents */
    ARGUMENT_SCREEN
} argument_kind;

typedef struct {
    argument_kind kind;
    const char *at;
    const node *value;
    char *bytes; /* a zero follows text and paths */
    size_t size;
    const struct screen *screen;
} argument;

typedef enum {
    STATEMENT_CALL,
    STATEMENT_ASSIGN, /* of arguments[0] to `slot` */
    STATEMENT_REPEAT  /* of `body`, arguments[0] times, counted in `slot` */
} statement_kind;

typedef struct statement {
    statement_kind kind;
    uint32_t line;
    const char *at;
    const struct verb *verb;
    const eveline_command *command; /* of a cmd_* statement */
    argument *arguments;
    size_t count, slot;
    struct statement *body, *next;
} statement;

typedef struct screen {
    const char *name;
    const char *used_at; /* where it was first named */
    bool defined;
    statement *body;
    struct screen *next;
} screen;

typedef struct owned_file {
    char *bytes;
    struct owned_file *next;
} owned_file;

struct script {
    char *path, *text;
    const char *chip;
    char **firmware;
    bool person; /* it stands in front of another firmware */
    bool idle;   /* it is no person, and sends the chip nothing: its firmware may be forgotten */
    bool sketch; /* it calls neither chip() nor boot(), and leaves the chores to the runner */
    statement *body;
    const char *last_expectation;
    screen *screens;
    size_t slots, most_arguments;
    owned_file *files;
    struct block *blocks; /* the rest of its memory */
};

#endif
