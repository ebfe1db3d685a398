/* The parser's state, shared by its files. The first mistake ends parsing with a long jump, which
 * leaks nothing because all memory belongs to the script. */
#ifndef TOOLS_SCRIPT_PARSER_H
#define TOOLS_SCRIPT_PARSER_H

#include "tools/script/verbs.h"

#include <setjmp.h>

typedef enum {
    TOKEN_END,
    TOKEN_NAME,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_OPERATOR
} token_kind;

typedef struct {
    token_kind kind;
    const char *at;
    int length;
    int op;
    int64_t number;
    bool is_unsigned;
} token;

typedef enum {
    NAME_CONSTANT,
    NAME_INSTRUCTION,
    NAME_COMMAND,
    NAME_VERB,
    NAME_READ,
    NAME_TYPE
} name_kind;

/* A name that the language or the part gives. */
typedef struct {
    const char *text;
    name_kind kind;
    union {
        uint32_t value; /* of a constant; the bytes of a read */
        eveline_instruction instruction;
        eveline_command command;
        const verb *verb;
        integer_type type;
    };
} name;

typedef struct vocabulary {
    const char *part;
    name *names; /* sorted */
    size_t count;
    struct vocabulary *next;
} vocabulary;

/* A name that the script gives. */
typedef struct variable {
    token spelling;
    struct variable *earlier; /* in its bucket */
    bool fixed;
    integer_type type;
    size_t slot;
    const char *string; /* its first quote, where it stands for a string */
} variable;

typedef struct {
    const char *path;
    argument contents;
} loaded_file;

typedef struct {
    script *script;
    const script_setup *setup;
    script_problem *error;
    jmp_buf escape;

    token token;          /* the next one to be taken */
    const char *last_end; /* of the one before */
    const char *counted;  /* lines have been, up to here */
    uint32_t line;

    const vocabulary *names;
    vocabulary *vocabularies;
    variable variables[SCRIPT_MAX_NAMES], *buckets[SCRIPT_MAX_NAMES];
    size_t variable_count, scope; /* the innermost block's names start at `scope` */
    loaded_file files[SCRIPT_MAX_NAMES];
    size_t file_count, data_size;

    int nesting;
    bool in_screen, has_screen;
    const char *first_drive; /* the first statement that only firmware may use */
} parser;

/* script.c */
_Noreturn void parser_fail(parser *p, const char *at, const char *format, ...) PRINTF_LIKE(3, 4);
void *parser_alloc(parser *p, size_t size); /* zeroed */
char *parser_copy(parser *p, const char *text, size_t length);
void parser_nest(parser *p); /* the caller lowers `nesting` again */

/* lexer.c */
token lexer_scan(parser *p, const char *from);
token lexer_take(parser *p);
bool lexer_accept(parser *p, int op);
void lexer_expect(parser *p, int op, const char *where);
bool token_is(const token *t, const char *word);

/* Joins the string literals from `at` on. Text for the screen must be ASCII, apart from escapes. */
argument lexer_string(parser *p, const char *at, bool for_screen);

/* names.c */
void names_use_part(parser *p, const char *part);
const name *names_find(const parser *p, const token *t);
variable *names_variable(parser *p, const token *t);
variable *names_declare(parser *p, const token *t);
void names_leave_scope(parser *p);
screen *names_screen(parser *p, const token *t);
_Noreturn void names_fail_unknown(parser *p, const token *t);

/* expression.c */
node *parse_value(parser *p); /* an integer or a string */
node *parse_integer(parser *p);
node *parse_converted(parser *p, node *value, integer_type type);
bool parse_type(parser *p, integer_type *type);

/* arguments.c: from the opening bracket to the closing one. */
void parse_arguments(parser *p, statement *s, const char *verb_name);

/* statement.c */
void parse_script(parser *p);

#endif
