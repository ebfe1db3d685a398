#include "emu/board/outline.h"

#include <stdlib.h>
#include <string.h>

const char *outline_author(const eveline_word *word)
{
    return word->author ? word->author : "leftover";
}

size_t outline_costs(eveline *chip, uint32_t costs[OUTLINE_LINES])
{
    size_t lines = eveline_line_costs(chip, costs, OUTLINE_LINES);
    return lines < OUTLINE_LINES ? lines : OUTLINE_LINES;
}

static bool belong_together(const eveline_word *a, const eveline_word *b)
{
    const char *author = outline_author(a);
    bool from_command = strncmp(author, "CMD_", 4) == 0;
    return strcmp(author, outline_author(b)) == 0 && a->mark == b->mark &&
           (!from_command || a->run == b->run);
}

static void group_words(outline *o)
{
    for (size_t i = 0; i < o->word_count; i++) {
        if (!i || !belong_together(&o->words[i - 1], &o->words[i]))
            o->groups[o->group_count++].first = i;
        o->groups[o->group_count - 1].count++;
    }
}

static int compare_totals(const void *left, const void *right)
{
    const author_total *a = left, *b = right;
    return a->words == b->words ? strcmp(a->author, b->author) : a->words < b->words ? 1 : -1;
}

static void total_authors(outline *o)
{
    for (const word_group *g = o->groups; g < o->groups + o->group_count; g++) {
        const char *author = outline_author(&o->words[g->first]);
        size_t i = 0;
        while (i < o->total_count && strcmp(o->totals[i].author, author) != 0)
            i++;
        o->total_count += i == o->total_count;
        o->totals[i].author = author;
        o->totals[i].groups++;
        o->totals[i].words += g->count;
    }
    qsort(o->totals, o->total_count, sizeof *o->totals, compare_totals);
}

static void rank(outline *o, line_peak peak)
{
    size_t place = o->peak_count;
    o->peak_count += o->peak_count < OUTLINE_PEAKS;
    for (; place && o->peaks[place - 1].clocks < peak.clocks; place--)
        if (place < OUTLINE_PEAKS)
            o->peaks[place] = o->peaks[place - 1];
    if (place < OUTLINE_PEAKS)
        o->peaks[place] = peak;
}

static void find_peaks(outline *o, eveline *chip)
{
    uint32_t costs[OUTLINE_LINES];
    size_t lines = outline_costs(chip, costs);
    o->budget = (uint32_t)eveline_get(chip, EVELINE_LINE_BUDGET);
    for (size_t line = 0, first = 0; line < lines; line++) {
        o->lines_over_budget += costs[line] > o->budget;
        if (line + 1 == lines || costs[line + 1] != costs[line]) {
            rank(o, (line_peak){first, line, costs[line]});
            first = line + 1;
        }
    }
}

void outline_make(outline *o, eveline *chip)
{
    memset(o, 0, sizeof *o);
    o->word_count = eveline_list(chip, o->words, OUTLINE_WORDS);
    group_words(o);
    total_authors(o);
    find_peaks(o, chip);
}
