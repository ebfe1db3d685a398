/* Parses statements: calls, definitions, loops and screens. */
#include "tools/script/parser.h"
#include "tools/script/suggest.h"

#include <string.h>

static statement *parse_statements(parser *p);

static statement *begin_statement(parser *p, statement_kind kind)
{
    for (; p->counted < p->token.at; p->counted++)
        p->line += *p->counted == '\n';
    statement *s = parser_alloc(p, sizeof *s);
    *s = (statement){.kind = kind, .line = p->line, .at = p->token.at};
    return s;
}

static void give_argument(parser *p, statement *s, argument a)
{
    s->arguments = parser_alloc(p, sizeof a);
    s->arguments[0] = a;
    s->count = 1;
}

static void note_drive(parser *p, const statement *s)
{
    if (!p->first_drive)
        p->first_drive = s->at;
}

static void note_chip(parser *p, statement *s)
{
    argument *a = &s->arguments[0];
    suggestion near;
    const char *part = suggest_part(a->bytes, &near);
    if (!part)
        parser_fail(p, a->at, "there is no part '%s' (see 'eveline parts')%s", a->bytes, near.text);
    if (p->setup->chip)
        part = p->script->chip;
    if (p->first_drive || !p->script->sketch)
        note_drive(p, s); /* a change of chip, which only firmware can follow */
    else
        p->script->chip = part;
    p->script->sketch = false;
    a->bytes = parser_copy(p, part, strlen(part));
    names_use_part(p, part);
}

static void note_firmware(parser *p, const statement *s)
{
    if (p->script->firmware)
        parser_fail(p, s->at, "the script has already named its firmware");
    char **words = parser_alloc(p, (s->count + 1) * sizeof *words);
    for (size_t i = 0; i < s->count; i++)
        words[i] = s->arguments[i].bytes;
    if (!strchr(words[0], '/')) { /* so that it is not looked for along PATH */
        words[0] = parser_alloc(p, s->arguments[0].size + 3);
        snprintf(words[0], s->arguments[0].size + 3, "./%s", s->arguments[0].bytes);
    }
    p->script->firmware = words;
}

static void check_place(parser *p, const statement *s, const char *verb_name)
{
    unsigned flags = s->verb->flags;
    if ((flags & VERB_OUTERMOST) && p->nesting)
        parser_fail(p, s->at, "%s() cannot be inside a loop or a screen", verb_name);
    if ((flags & VERB_IN_SCREEN) && !p->in_screen)
        parser_fail(p, s->at, "%s() belongs inside 'screen NAME { ... }'", verb_name);
    if ((flags & VERB_OBSERVES) && p->in_screen)
        parser_fail(p, s->at, "a screen only draws; put %s() after it", verb_name);
    if (flags & VERB_DRIVES)
        note_drive(p, s);
}

/* NULL for a statement that leaves nothing to run. */
static statement *parse_call(parser *p, const name *called)
{
    statement *s = begin_statement(p, STATEMENT_CALL);
    lexer_take(p);
    s->verb = called->kind == NAME_VERB ? called->verb : &verb_command;
    s->command = called->kind == NAME_COMMAND ? &called->command : NULL;
    check_place(p, s, called->text);
    parse_arguments(p, s, called->text);
    lexer_expect(p, ';', "after the statement");
    if (!s->verb->act) {
        note_firmware(p, s);
        return NULL;
    }
    if (strncmp(called->text, "expect", strlen("expect")) == 0)
        p->script->last_expectation = s->at;
    if (s->verb->act == act_chip)
        note_chip(p, s);
    else if (s->verb->act == act_boot)
        p->script->sketch = false;
    return s;
}

/* [const] [TYPE] NAME = VALUE; */
static statement *parse_definition(parser *p)
{
    statement *s = begin_statement(p, STATEMENT_ASSIGN);
    bool fixed = token_is(&p->token, "const");
    if (fixed)
        lexer_take(p);
    integer_type type;
    bool typed = parse_type(p, &type);
    token t = lexer_take(p);
    lexer_expect(p, '=', "and a value after the name");
    node *value = parse_value(p);
    lexer_expect(p, ';', "after the value");

    variable *v = fixed || typed ? NULL : names_variable(p, &t);
    if (v && v->fixed)
        parser_fail(p, t.at, "'%.*s' is a constant, and cannot change", t.length, t.at);
    if (!v) {
        v = names_declare(p, &t);
        v->type = typed ? type : (integer_type){64, value->is_unsigned};
        v->string = !typed && value->kind == NODE_STRING ? value->at : NULL;
        v->fixed = fixed || v->string;
    }
    if (v->string)
        return NULL;
    s->slot = v->slot;
    give_argument(p, s, (argument){.at = value->at, .value = parse_converted(p, value, v->type)});
    return s;
}

/* `counter`, unless NULL, is a constant within the block, and its slot goes to the statement. */
static statement *parse_block(parser *p, statement *s, const token *counter)
{
    size_t outer = p->scope;
    p->scope = p->variable_count;
    if (counter) {
        variable *v = names_declare(p, counter);
        v->fixed = true;
        s->slot = v->slot;
    }
    const char *opening = p->token.at;
    parser_nest(p);
    lexer_expect(p, '{', "to open the block");
    statement *body = parse_statements(p);
    if (!lexer_accept(p, '}'))
        parser_fail(p, opening, "this '{' is never closed");
    p->nesting--;
    names_leave_scope(p);
    p->scope = outer;
    return body;
}

static token second_token(parser *p)
{
    return lexer_scan(p, p->token.at + p->token.length);
}

/* repeat ([NAME,] COUNT) { ... } */
static statement *parse_repeat(parser *p)
{
    statement *s = begin_statement(p, STATEMENT_REPEAT);
    lexer_take(p);
    lexer_expect(p, '(', "as in 'repeat (i, 10) { ... }'");
    token counter = p->token;
    bool named = second_token(p).op == ',';
    if (named) {
        lexer_take(p);
        lexer_take(p);
    } else {
        s->slot = p->script->slots++;
    }
    const char *at = p->token.at;
    give_argument(p, s, (argument){.at = at, .value = parse_integer(p)});
    lexer_expect(p, ')', "after the count");
    s->body = parse_block(p, s, named ? &counter : NULL);
    return s;
}

/* screen NAME { ... }. The first one becomes show(NAME), and the others leave nothing to run. */
static statement *parse_screen(parser *p)
{
    static const verb opening = {.flags = VERB_DRIVES, .act = act_show};
    statement *s = begin_statement(p, STATEMENT_CALL);
    if (p->nesting)
        parser_fail(p, s->at, "a screen cannot be inside a loop or another screen");
    note_drive(p, s);
    lexer_take(p);
    token t = lexer_take(p);
    screen *defined = names_screen(p, &t);
    if (defined->defined)
        parser_fail(p, t.at, "there is already a screen '%s'", defined->name);
    defined->defined = p->in_screen = true;
    defined->body = parse_block(p, s, NULL);
    p->in_screen = false;
    if (p->has_screen)
        return NULL;
    p->has_screen = true;
    s->verb = &opening;
    give_argument(p, s, (argument){.kind = ARGUMENT_SCREEN, .at = t.at, .screen = defined});
    return s;
}

static statement *parse_statement(parser *p)
{
    token t = p->token;
    if (lexer_accept(p, ';'))
        return NULL;
    if (t.kind != TOKEN_NAME)
        parser_fail(p, t.at, "expected a statement");
    const name *found = names_find(p, &t);
    if (second_token(p).op == '=' || token_is(&t, "const") || (found && found->kind == NAME_TYPE))
        return parse_definition(p);
    if (token_is(&t, "repeat"))
        return parse_repeat(p);
    if (token_is(&t, "screen"))
        return parse_screen(p);
    if (found && (found->kind == NAME_VERB || found->kind == NAME_COMMAND))
        return parse_call(p, found);
    if (found && found->kind == NAME_INSTRUCTION)
        parser_fail(p, t.at, "%s is a display-list word; send it with cmd(%s(...))", found->text,
                    found->text);
    if (found && strncmp(found->text, "CMD_", 4) == 0)
        parser_fail(p, t.at, "%s is an opcode; the statement is in lower case", found->text);
    if (names_variable(p, &t))
        parser_fail(p, t.at, "expected '=' after '%.*s'; scripts have no '++' or '+='", t.length,
                    t.at);
    if (found)
        parser_fail(p, t.at, "'%.*s' is a value, not a statement", t.length, t.at);
    names_fail_unknown(p, &t);
}

static statement *parse_statements(parser *p)
{
    statement *first = NULL, **link = &first;
    while (p->token.kind != TOKEN_END && p->token.op != '}') {
        *link = parse_statement(p);
        if (*link)
            link = &(*link)->next;
    }
    return first;
}

static void check_screens(parser *p)
{
    for (const screen *used = p->script->screens; used; used = used->next) {
        if (used->defined)
            continue;
        suggestion near = suggest_for(used->name, strlen(used->name));
        for (const screen *other = p->script->screens; other; other = other->next)
            if (other->defined)
                suggest_offer(&near, other->name);
        parser_fail(p, used->used_at, "there is no screen '%s'%s", used->name, near.text);
    }
}

void parse_script(parser *p)
{
    script *s = p->script;
    s->sketch = true;
    s->body = parse_statements(p);
    if (p->token.kind != TOKEN_END)
        parser_fail(p, p->token.at, "this '}' closes nothing");
    check_screens(p);
    s->person = p->setup->person || s->firmware;
    s->sketch &= !s->person;
    s->idle = !s->person && !p->first_drive;
    if (s->person && p->first_drive)
        parser_fail(p, p->first_drive,
                    "only firmware can do this, and here the script is the person in front of "
                    "another firmware's screen");
}
