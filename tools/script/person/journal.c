/* An entry is its kind's letter and three strings, each of which ends in a zero. */
#include "tools/script/person/journal.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    FIELDS = 3
};

void journal_put(journal_entry entry)
{
    const char *path = getenv(JOURNAL_VARIABLE);
    FILE *to = path ? fopen(path, "abe") : NULL;
    if (!to)
        return;
    const char *fields[FIELDS] = {entry.golden, entry.stem, entry.detail};
    fputc((int)entry.kind, to);
    for (size_t i = 0; i < FIELDS; i++)
        fprintf(to, "%s%c", fields[i] ? fields[i] : "", 0);
    fclose(to);
}

bool journal_next(const char *bytes, size_t size, size_t *offset, journal_entry *entry)
{
    const char *fields[FIELDS];
    size_t at = *offset + 1;
    for (size_t i = 0; i < FIELDS; i++) {
        if (at >= size || !memchr(bytes + at, 0, size - at))
            return false;
        fields[i] = bytes + at;
        at += strlen(fields[i]) + 1;
    }
    *entry = (journal_entry){(journal_kind)bytes[*offset], fields[0], fields[1], fields[2]};
    *offset = at;
    return true;
}
