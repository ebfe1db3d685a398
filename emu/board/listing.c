#include "emu/board/listing.h"

#include "emu/board/outline.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct {
    FILE *to;
    const listing *asked;
    const char *part;
    int width, height;
    outline outline;
} lister;

enum {
    WORD_TEXT_SIZE = 96
};

static const char *spell(const lister *l, size_t index, char text[WORD_TEXT_SIZE])
{
    eveline_disassemble(l->part, l->outline.words[index].word, text, WORD_TEXT_SIZE);
    return text;
}

/* The length of the well-formed UTF-8 sequence of several bytes at `s`, or 0. */
static int sequence_length(const uint8_t *s)
{
    int length = *s < 0xC2 ? 0 : *s < 0xE0 ? 2 : *s < 0xF0 ? 3 : *s < 0xF5 ? 4 : 0;
    for (int i = 1; i < length; i++) {
        int least = i == 1 && *s == 0xE0 ? 0xA0 : i == 1 && *s == 0xF0 ? 0x90 : 0x80;
        int most = i == 1 && *s == 0xED ? 0x9F : i == 1 && *s == 0xF4 ? 0x8F : 0xBF;
        if (s[i] < least || s[i] > most)
            return 0;
    }
    return length;
}

/* As JSON has it, which suits a terminal too. */
static void quote(FILE *to, const char *text)
{
    fputc('"', to);
    for (const uint8_t *s = (const uint8_t *)text; *s; s++) {
        int length = sequence_length(s);
        if (length)
            s += fprintf(to, "%.*s", length, (const char *)s) > 0 ? length - 1 : 0;
        else if (*s < ' ' || *s > '~')
            fprintf(to, "\\u%04X", *s);
        else
            fprintf(to, "%s%c", *s == '"' || *s == '\\' ? "\\" : "", *s);
    }
    fputc('"', to);
}

/* The text that a group draws, with `lead` before the first string. */
static void quote_strings(const lister *l, const word_group *group, const char *lead)
{
    eveline_text text;
    for (size_t i = 0; eveline_text_at(l->asked->chip, i, &text); i++) {
        if ((size_t)text.word - group->first >= group->count)
            continue;
        fputs(lead, l->to);
        quote(l->to, text.text);
        lead = ", ";
    }
}

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

static void print_group(const lister *l, const word_group *group)
{
    const eveline_word *words = l->outline.words;
    char text[WORD_TEXT_SIZE];
    fprintf(l->to, "\n%s", outline_author(&words[group->first]));
    quote_strings(l, group, " ");
    if (words[group->first].mark)
        fprintf(l->to, " at %s:%" PRIu32, l->asked->source, words[group->first].mark);
    fprintf(l->to, ", %zu word%s\n", group->count, plural(group->count));
    for (size_t i = group->first; i < group->first + group->count; i++)
        fprintf(l->to, "%6zu  %08" PRIX32 "  %s\n", i, words[i].word, spell(l, i, text));
}

static void print_text(const lister *l)
{
    const outline *o = &l->outline;
    fprintf(l->to, "%s, %dx%d: %zu of %d words\n", l->part, l->width, l->height, o->word_count,
            OUTLINE_WORDS);
    for (size_t i = 0; i < o->group_count; i++)
        print_group(l, &o->groups[i]);

    fputs("\nWords by author\n", l->to);
    for (const author_total *t = o->totals; t < o->totals + o->total_count; t++)
        fprintf(l->to, "%6zu  %s, in %zu group%s\n", t->words, t->author, t->groups,
                plural(t->groups));

    fprintf(l->to, "\nCostliest lines, in clocks; the budget is %" PRIu32 ", and %zu exceed it\n",
            o->budget, o->lines_over_budget);
    for (const line_peak *p = o->peaks; p < o->peaks + o->peak_count; p++)
        if (p->first == p->last)
            fprintf(l->to, "%6" PRIu32 "  line %zu\n", p->clocks, p->first);
        else
            fprintf(l->to, "%6" PRIu32 "  lines %zu to %zu\n", p->clocks, p->first, p->last);
}

static const char *comma(size_t index)
{
    return index ? "," : "";
}

static void print_json_group(const lister *l, const word_group *group)
{
    const eveline_word *words = l->outline.words;
    char text[WORD_TEXT_SIZE];
    fprintf(l->to, "\n    {\"author\": \"%s\", ", outline_author(&words[group->first]));
    if (words[group->first].mark) {
        fputs("\"file\": ", l->to);
        quote(l->to, l->asked->source);
        fprintf(l->to, ", \"line\": %" PRIu32 ", ", words[group->first].mark);
    }
    fputs("\"strings\": [", l->to);
    quote_strings(l, group, "");
    fprintf(l->to, "], \"count\": %zu, \"words\": [", group->count);
    for (size_t i = group->first; i < group->first + group->count; i++)
        fprintf(l->to, "%s\n      {\"index\": %zu, \"word\": %" PRIu32 ", \"text\": \"%s\"}",
                comma(i - group->first), i, words[i].word, spell(l, i, text));
    fputs("]}", l->to);
}

static void print_json(const lister *l)
{
    const outline *o = &l->outline;
    fprintf(l->to,
            "{\n  \"chip\": \"%s\",\n  \"width\": %d,\n  \"height\": %d,\n  \"count\": %zu,\n"
            "  \"groups\": [",
            l->part, l->width, l->height, o->word_count);
    for (size_t i = 0; i < o->group_count; i++) {
        fputs(comma(i), l->to);
        print_json_group(l, &o->groups[i]);
    }
    fputs("],\n  \"authors\": [", l->to);
    for (size_t i = 0; i < o->total_count; i++)
        fprintf(l->to, "%s\n    {\"author\": \"%s\", \"groups\": %zu, \"count\": %zu}", comma(i),
                o->totals[i].author, o->totals[i].groups, o->totals[i].words);
    fprintf(l->to,
            "],\n  \"line_budget\": %" PRIu32 ",\n  \"lines_over_budget\": %zu,\n"
            "  \"costliest_lines\": [",
            o->budget, o->lines_over_budget);
    for (size_t i = 0; i < o->peak_count; i++)
        fprintf(l->to, "%s\n    {\"first\": %zu, \"last\": %zu, \"clocks\": %" PRIu32 "}", comma(i),
                o->peaks[i].first, o->peaks[i].last, o->peaks[i].clocks);
    fputs("]\n}\n", l->to);
}

bool listing_write(FILE *to, void *self)
{
    lister *l = malloc(sizeof *l);
    if (!l)
        return false;
    l->to = to;
    l->asked = self;
    l->part = eveline_part_of(l->asked->chip).name;
    eveline_screen(l->asked->chip, EVELINE_VIEW_DRAWN, &l->width, &l->height);
    outline_make(&l->outline, l->asked->chip);
    if (l->asked->json)
        print_json(l);
    else
        print_text(l);
    free(l);
    return true;
}
