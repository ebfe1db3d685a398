/* What each name means: those of the language, those of the part, and the script's own. */
#include "tools/script/parser.h"
#include "tools/script/suggest.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

static const name built_in[] = {
    {"rd8", NAME_READ, .value = 1},
    {"rd16", NAME_READ, .value = 2},
    {"rd32", NAME_READ, .value = 4},
    {"int", NAME_TYPE, .type = {32, false}},
    {"unsigned", NAME_TYPE, .type = {32, true}},
    {"int8_t", NAME_TYPE, .type = {8, false}},
    {"uint8_t", NAME_TYPE, .type = {8, true}},
    {"int16_t", NAME_TYPE, .type = {16, false}},
    {"uint16_t", NAME_TYPE, .type = {16, true}},
    {"int32_t", NAME_TYPE, .type = {32, false}},
    {"uint32_t", NAME_TYPE, .type = {32, true}},
};

/* The programmer guide's examples use these second spellings. */
static const struct {
    const char *name, *alias;
} aliases[] = {{"cmd_swap", "cmd_dlswap"},
               {"cmd_memcrc", "cmd_crc"},
               {"CMD_SWAP", "CMD_DLSWAP"},
               {"REG_CTOUCH_EXTENDED", "REG_CTOUCH_EXTEND"}};

/* Names from drivers and from test tools, too unlike ours to be suggested by their spelling. */
static const struct {
    const char *theirs, *ours;
} habits[] = {{"delay", "wait_ms"}, {"delay_ms", "wait_ms"}, {"sleep", "wait_ms"},
              {"wait", "wait_ms"},  {"cmd_dl", "cmd"},       {"EVE_cmd_dl", "cmd"},
              {"click", "tap"},     {"swipe", "drag"}};

/* While `names` is NULL this only counts. */
static void add(vocabulary *v, name entry)
{
    if (v->names)
        v->names[v->count] = entry;
    v->count++;
    for (size_t i = 0; i < COUNT_OF(aliases); i++) {
        if (strcmp(aliases[i].name, entry.text) == 0) {
            entry.text = aliases[i].alias;
            add(v, entry);
        }
    }
}

static void add_command(parser *p, vocabulary *v, eveline_command command)
{
    char *lower = parser_copy(p, command.name, strlen(command.name));
    for (char *c = lower; *c; c++)
        *c = (char)tolower((unsigned char)*c);
    add(v, (name){lower, NAME_COMMAND, .command = command});
}

static void add_all(parser *p, vocabulary *v)
{
    v->count = 0;
    for (size_t i = 0; i < COUNT_OF(built_in); i++)
        add(v, built_in[i]);
    for (size_t i = 0; verb_at(i); i++)
        add(v, (name){verb_at(i)->name, NAME_VERB, .verb = verb_at(i)});
    name n = {.kind = NAME_CONSTANT};
    for (size_t i = 0; eveline_constant_at(v->part, i, &n.text, &n.value); i++)
        add(v, n);
    eveline_instruction instruction;
    for (size_t i = 0; eveline_instruction_at(v->part, i, &instruction); i++)
        add(v, (name){instruction.name, NAME_INSTRUCTION, .instruction = instruction});
    eveline_command command;
    for (size_t i = 0; eveline_command_at(v->part, i, &command); i++)
        add_command(p, v, command);
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(((const name *)a)->text, ((const name *)b)->text);
}

void names_use_part(parser *p, const char *part)
{
    vocabulary *v = p->vocabularies;
    while (v && strcmp(v->part, part) != 0)
        v = v->next;
    if (!v) {
        v = parser_alloc(p, sizeof *v);
        *v = (vocabulary){.part = part, .next = p->vocabularies};
        p->vocabularies = v;
        add_all(p, v);
        v->names = parser_alloc(p, v->count * sizeof *v->names);
        add_all(p, v);
        qsort(v->names, v->count, sizeof *v->names, compare_names);
    }
    p->names = v;
}

static int compare_token(const void *key, const void *entry)
{
    const token *t = key;
    const char *text = ((const name *)entry)->text;
    int order = strncmp(t->at, text, (size_t)t->length);
    return order ? order : -(text[t->length] != '\0');
}

const name *names_find(const parser *p, const token *t)
{
    if (t->kind != TOKEN_NAME)
        return NULL;
    return bsearch(t, p->names->names, p->names->count, sizeof(name), compare_token);
}

static variable **bucket_of(parser *p, const token *t)
{
    uint32_t hash = 0;
    for (int i = 0; i < t->length; i++)
        hash = hash * 31 + (uint8_t)t->at[i];
    return &p->buckets[hash % SCRIPT_MAX_NAMES];
}

variable *names_variable(parser *p, const token *t)
{
    for (variable *v = *bucket_of(p, t); v; v = v->earlier)
        if (v->spelling.length == t->length && !memcmp(v->spelling.at, t->at, (size_t)t->length))
            return v;
    return NULL;
}

variable *names_declare(parser *p, const token *t)
{
    if (t->kind != TOKEN_NAME)
        parser_fail(p, t->at, "expected a name");
    /* A script's names hide the built-in ones, so that adding one breaks no script. */
    const variable *earlier = names_variable(p, t);
    if (earlier && earlier >= p->variables + p->scope)
        parser_fail(p, t->at, "'%.*s' is already defined", t->length, t->at);
    if (p->variable_count == SCRIPT_MAX_NAMES)
        parser_fail(p, t->at, "a script may define at most %d names", SCRIPT_MAX_NAMES);
    variable *v = &p->variables[p->variable_count++];
    *v = (variable){.spelling = *t, .type = {64, false}, .slot = p->script->slots++};
    v->earlier = *bucket_of(p, t);
    *bucket_of(p, t) = v;
    return v;
}

void names_leave_scope(parser *p)
{
    while (p->variable_count > p->scope) {
        const variable *v = &p->variables[--p->variable_count];
        *bucket_of(p, &v->spelling) = v->earlier;
    }
}

screen *names_screen(parser *p, const token *t)
{
    if (t->kind != TOKEN_NAME)
        parser_fail(p, t->at, "expected the name of a screen, without quotes");
    screen **link = &p->script->screens;
    for (int count = 1; *link; link = &(*link)->next, count++) {
        if (token_is(t, (*link)->name))
            return *link;
        if (count == SCRIPT_MAX_NAMES)
            parser_fail(p, t->at, "a script may have at most %d screens", SCRIPT_MAX_NAMES);
    }
    *link = parser_alloc(p, sizeof **link);
    **link = (screen){.name = parser_copy(p, t->at, (size_t)t->length), .used_at = t->at};
    return *link;
}

static void fail_if_foreign(parser *p, const token *t)
{
    static const char *const keywords[] = {"for", "while", "do", "if", "else", "switch", "void"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (token_is(t, keywords[i]))
            parser_fail(p, t->at,
                        "scripts have no '%s'; they count with 'repeat (i, 10) { ... }' and "
                        "choose with 'a ? b : c'",
                        keywords[i]);
    const char *ours = p->names->part;
    eveline_part other;
    for (size_t i = 0; eveline_part_at(i, &other); i++) {
        names_use_part(p, other.name);
        if (names_find(p, t))
            parser_fail(p, t->at, "the %s has no %.*s; the %s family does", ours, t->length, t->at,
                        other.family);
    }
    names_use_part(p, ours);
}

void names_fail_unknown(parser *p, const token *t)
{
    fail_if_foreign(p, t);
    suggestion near = suggest_for(t->at, (size_t)t->length);
    for (size_t i = 0; i < p->variable_count; i++) {
        const token *known = &p->variables[i].spelling;
        suggest_offer(&near, parser_copy(p, known->at, (size_t)known->length));
    }
    /* CMD_TEXT and cmd_text differ only in case, so names in the case typed get the first turn. */
    for (int other_case = 0; other_case < 2; other_case++) {
        for (size_t i = 0; i < p->names->count; i++) {
            const char *text = p->names->names[i].text;
            if ((!islower((uint8_t)*text) != !islower((uint8_t)*near.typed)) == other_case)
                suggest_offer(&near, text);
        }
    }
    suggest_offer(&near, "const");
    suggest_offer(&near, "repeat");
    suggest_offer(&near, "screen");
    for (size_t i = 0; i < COUNT_OF(habits); i++)
        if (token_is(t, habits[i].theirs))
            suggest_take(&near, habits[i].ours);
    parser_fail(p, t->at, "unknown name '%.*s'%s", t->length, t->at, near.text);
}
