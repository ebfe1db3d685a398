#include "tools/script/suggest.h"

#include <ctype.h>
#include <eveline/inspect.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool same_letter(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Insertions, deletions, changes and swaps of neighbours; letter case is free. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t cost[SUGGEST_LONGEST + 1][SUGGEST_LONGEST + 1];
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (!i || !j) {
                cost[i][j] = i + j;
                continue;
            }
            size_t best = least(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = least(best, cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                best = least(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[a_length][b_length];
}

suggestion suggest_for(const char *typed, size_t length)
{
    /* Drivers put their own prefix before the guide's names. */
    if (length > 4 && strncasecmp(typed, "EVE_", 4) == 0) {
        typed += 4;
        length -= 4;
    }
    return (suggestion){.typed = typed, .length = length, .distance = (length + 1) / 3 + 1};
}

void suggest_take(suggestion *s, const char *name)
{
    snprintf(s->text, sizeof s->text, "; did you mean '%.*s'?", SUGGEST_LONGEST, name);
}

void suggest_offer(suggestion *s, const char *name)
{
    size_t length = strlen(name);
    if (length > SUGGEST_LONGEST || s->length > SUGGEST_LONGEST)
        return;
    size_t distance = edit_distance(s->typed, s->length, name, length);
    if (distance < s->distance) {
        s->distance = distance;
        suggest_take(s, name);
    }
}

const char *suggest_part(const char *typed, suggestion *s)
{
    *s = suggest_for(typed, strlen(typed));
    eveline_part part;
    for (size_t i = 0; eveline_part_at(i, &part); i++) {
        if (strcasecmp(part.name, typed) == 0)
            return part.name;
        suggest_offer(s, part.name);
    }
    if (strncasecmp(typed, "BT81", strlen("BT81")) == 0) /* no slip of the finger */
        snprintf(s->text, sizeof s->text, "; the BT815 to BT818 are not emulated");
    return NULL;
}
