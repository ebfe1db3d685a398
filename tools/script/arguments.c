/* Matches a statement's arguments to its signature, and reads the files that they name. */
#include "emu/board/files.h"
#include "tools/script/parser.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct pending {
    argument argument;
    struct pending *previous;
} pending;

typedef struct {
    statement *statement;
    const char *name;
    pending *last;
} argument_list;

static argument parse_string(parser *p, bool for_screen)
{
    const char *at = p->token.at;
    const node *n = parse_value(p);
    if (n->kind != NODE_STRING)
        parser_fail(p, at, "expected a string in double quotes");
    return lexer_string(p, n->at, for_screen);
}

static argument parse_path(parser *p)
{
    const char *at = p->token.at;
    argument a = parse_string(p, false);
    if (!a.size || strlen(a.bytes) != a.size)
        parser_fail(p, at, "this is not the name of a file");
    if (a.bytes[0] == '/')
        return a;
    size_t folder = (size_t)(file_name_of(p->script->path) - p->script->path);
    char *joined = parser_alloc(p, folder + a.size + 1);
    memcpy(joined, p->script->path, folder);
    memcpy(joined + folder, a.bytes, a.size);
    return (argument){.kind = ARGUMENT_BYTES, .bytes = joined, .size = folder + a.size};
}

/* --update replaces a golden, so it must not be taken for any other file. */
static argument parse_golden(parser *p)
{
    const char *at = p->token.at;
    argument a = parse_path(p);
    const char *dot = strrchr(a.bytes, '.');
    if (!dot || strcasecmp(dot, ".png") != 0)
        parser_fail(p, at,
                    "this names a golden picture, so it must end in .png; to look for text on the "
                    "screen, use expect_visible()");
    return a;
}

static argument parse_file(parser *p)
{
    const char *at = p->token.at, *path = parse_path(p).bytes;
    for (size_t i = 0; i < p->file_count; i++)
        if (strcmp(p->files[i].path, path) == 0)
            return p->files[i].contents;
    if (p->file_count == SCRIPT_MAX_NAMES)
        parser_fail(p, at, "a script may load at most %d files", SCRIPT_MAX_NAMES);
    if (p->setup->on_file)
        p->setup->on_file(p->setup->user, path);
    argument a = {.kind = ARGUMENT_BYTES};
    owned_file *file = parser_alloc(p, sizeof *file);
    uint8_t *bytes;
    int cause = file_read_whole(path, SCRIPT_MAX_DATA - p->data_size, &bytes, &a.size);
    if (cause == EFBIG)
        parser_fail(p, at, "with '%s', the script's files exceed %d MiB", path,
                    SCRIPT_MAX_DATA >> 20);
    if (cause)
        parser_fail(p, at, "cannot read '%s': %s", path, strerror(cause));
    a.bytes = (char *)bytes;
    *file = (owned_file){a.bytes, p->script->files};
    p->script->files = file;
    p->data_size += a.size;
    p->files[p->file_count++] = (loaded_file){path, a};
    return a;
}

/* Text, TAG(n), or the x of a position. */
static argument parse_target(parser *p)
{
    const node *n = parse_value(p);
    if (n->kind == NODE_STRING)
        return lexer_string(p, n->at, true);
    if (n->kind == NODE_INSTRUCTION && strcmp(n->instruction->name, "TAG") == 0)
        return (argument){.kind = ARGUMENT_TAG, .value = n->operands};
    return (argument){.kind = ARGUMENT_NUMBER, .value = n};
}

static argument parse_argument(parser *p, char letter)
{
    switch (letter) {
    case 's':
    case 'w':
        return parse_string(p, letter == 's');
    case 'p':
        return parse_path(p);
    case 'g':
        return parse_golden(p);
    case 'f':
        return parse_file(p);
    case 't':
    case 'v':
        return parse_target(p);
    case 'n': {
        token t = lexer_take(p);
        return (argument){.kind = ARGUMENT_SCREEN, .screen = names_screen(p, &t)};
    }
    default:
        return (argument){.kind = ARGUMENT_NUMBER, .value = parse_integer(p)};
    }
}

static _Noreturn void fail_count(parser *p, const argument_list *list, const char *how)
{
    const statement *s = list->statement;
    if (!s->command)
        parser_fail(p, p->token.at, "too %s arguments for %s(%s)", how, list->name, s->verb->usage);
    size_t wanted = strlen(s->command->arguments);
    bool names_file = p->token.op == ',' && !strchr(s->command->arguments, 's') &&
                      lexer_scan(p, p->token.at + 1).kind == TOKEN_STRING;
    parser_fail(p, p->token.at, "too %s arguments: %s takes %zu%s", how, list->name, wanted,
                names_file ? "; a file's data follows it with cmd_file(\"file\")" : "");
}

static argument_kind take_argument(parser *p, argument_list *list, char letter)
{
    if (p->token.op == ')')
        fail_count(p, list, "few");
    if (list->last)
        lexer_expect(p, ',', "or ')' after the argument");
    const char *at = p->token.at;
    const eveline_command *command = list->statement->command;
    if (command && letter != 's' && p->token.kind == TOKEN_STRING &&
        strchr(command->arguments, 's'))
        parser_fail(p, at, "%s takes %zu numbers before its string, not %zu", list->name,
                    strcspn(command->arguments, "s"), list->statement->count);
    pending *next = parser_alloc(p, sizeof *next);
    *next = (pending){parse_argument(p, letter), list->last};
    next->argument.at = at;
    list->last = next;
    list->statement->count++;
    if (letter == 'v' && next->argument.kind == ARGUMENT_NUMBER)
        parser_fail(p, at, "expected text in double quotes, or TAG(number)");
    return next->argument.kind;
}

static void take_all(parser *p, argument_list *list, const char *letter)
{
    for (; *letter; letter++) {
        /* The room for a command's results may be left out. */
        bool may_end = strchr("|*", *letter) || !letter[strspn(letter, "r")];
        if (may_end && p->token.op == ')')
            return;
        if (*letter == '*')
            letter -= 2;
        else if (*letter != '|' && take_argument(p, list, *letter) == ARGUMENT_NUMBER &&
                 *letter == 't')
            take_argument(p, list, 'i');
    }
}

void parse_arguments(parser *p, statement *s, const char *verb_name)
{
    argument_list list = {s, verb_name, NULL};
    lexer_expect(p, '(', "after the statement's name");
    take_all(p, &list, s->command ? s->command->arguments : s->verb->signature);
    if (p->token.op == ',' || (!s->count && p->token.op != ')' && p->token.op != ';'))
        fail_count(p, &list, "many");
    lexer_expect(p, ')', "after the last argument");
    s->arguments = parser_alloc(p, s->count * sizeof *s->arguments);
    if (s->count > p->script->most_arguments)
        p->script->most_arguments = s->count;
    for (size_t i = s->count; list.last; list.last = list.last->previous)
        s->arguments[--i] = list.last->argument;
}
