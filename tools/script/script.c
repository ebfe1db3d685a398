#include "emu/board/board.h"
#include "emu/board/files.h"
#include "tools/script/parser.h"
#include "tools/script/source.h"
#include "tools/script/suggest.h"

#include <errno.h>
#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

enum {
    BLOCK_SIZE = 64 << 10
};

typedef struct block {
    struct block *next;
    size_t used, size;
    alignas(max_align_t) char bytes[];
} block;

PRINTF_LIKE(3, 4)
static script *refuse(script_problem *error, const char *path, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    problem_vset(error, path, NULL, NULL, format, arguments);
    va_end(arguments);
    return NULL;
}

void parser_fail(parser *p, const char *at, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    problem_vset(p->error, p->script->path, p->script->text, at, format, arguments);
    va_end(arguments);
    longjmp(p->escape, 1);
}

void *parser_alloc(parser *p, size_t size)
{
    size += -size % alignof(max_align_t);
    block *b = p->script->blocks;
    if (!b || b->size - b->used < size) {
        size_t room = size > BLOCK_SIZE ? size : BLOCK_SIZE;
        b = calloc(1, sizeof *b + room);
        if (!b)
            parser_fail(p, p->token.at, "there is not enough memory for this script");
        b->size = room;
        b->next = p->script->blocks;
        p->script->blocks = b;
    }
    b->used += size;
    return b->bytes + b->used - size;
}

char *parser_copy(parser *p, const char *text, size_t length)
{
    return memcpy(parser_alloc(p, length + 1), text, length);
}

void parser_nest(parser *p)
{
    if (++p->nesting > SCRIPT_MAX_NESTING)
        parser_fail(p, p->token.at, "this is nested more than %d deep", SCRIPT_MAX_NESTING);
}

static bool parse_all(parser *p)
{
    if (setjmp(p->escape))
        return false;
    const char *chip = p->setup->chip ? p->setup->chip : p->setup->default_chip;
    suggestion near;
    p->script->chip = suggest_part(chip ? chip : BOARD_DEFAULT_CHIP, &near);
    if (!p->script->chip)
        parser_fail(p, NULL, "there is no part '%s' (see 'eveline parts')%s", chip, near.text);
    names_use_part(p, p->script->chip);
    p->counted = p->last_end = p->script->text;
    p->line = 1;
    p->token = lexer_scan(p, p->script->text);
    parse_script(p);
    return true;
}

static script *refuse_size(script_problem *error, const char *path)
{
    return refuse(error, path, "a script may hold at most %d MiB; keep data in files of its own",
                  SCRIPT_MAX_SIZE >> 20);
}

script *script_parse(const char *path, const void *bytes, size_t size, const script_setup *setup,
                     script_problem *error)
{
    if (size > SCRIPT_MAX_SIZE)
        return refuse_size(error, path);
    script *s = calloc(1, sizeof *s);
    parser *p = calloc(1, sizeof *p);
    const char *cause = strerror(ENOMEM);
    bool parsed = false;
    if (s && p && (s->path = strdup(path)) && (s->text = source_decode(bytes, size, &cause))) {
        p->script = s;
        p->setup = setup;
        p->error = error;
        parsed = parse_all(p);
    } else {
        refuse(error, path, "%s", cause);
    }
    free(p);
    if (parsed)
        return s;
    script_free(s);
    return NULL;
}

script *script_load(const char *path, const script_setup *setup, script_problem *error)
{
    if (setup->on_file)
        setup->on_file(setup->user, path);
    size_t size;
    uint8_t *bytes;
    int cause = file_read_whole(path, SCRIPT_MAX_SIZE, &bytes, &size);
    if (cause == EFBIG)
        return refuse_size(error, path);
    if (cause)
        return refuse(error, path, "cannot read the script: %s", strerror(cause));
    script *s = script_parse(path, bytes, size, setup, error);
    free(bytes);
    return s;
}

void script_free(script *s)
{
    if (!s)
        return;
    for (const owned_file *file = s->files; file; file = file->next)
        free(file->bytes);
    while (s->blocks) {
        block *b = s->blocks;
        s->blocks = b->next;
        free(b);
    }
    free(s->path);
    free(s->text);
    free(s);
}

const char *script_chip(const script *s)
{
    return s->chip;
}

char *const *script_firmware(const script *s)
{
    return s->firmware;
}

const char *script_screen_at(const script *s, size_t index)
{
    const screen *found = s->screens;
    for (; found && index; index--)
        found = found->next;
    return found ? found->name : NULL;
}
