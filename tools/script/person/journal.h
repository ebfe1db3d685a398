/* What a script tells `eveline test` about its run, through a file that the environment names.
 * The firmware shares the script's output, so that cannot be relied on. */
#ifndef TOOLS_SCRIPT_PERSON_JOURNAL_H
#define TOOLS_SCRIPT_PERSON_JOURNAL_H

#include <stdbool.h>
#include <stddef.h>

#define JOURNAL_VARIABLE "EVELINE_JOURNAL"

typedef enum {
    JOURNAL_STARTED = 'S', /* a person's script has found its firmware */
    JOURNAL_FINISHED = 'F',
    JOURNAL_MATCHED = '=',
    JOURNAL_DIFFERED = '!',
    JOURNAL_CREATED = '+',
    JOURNAL_CHANGED = '*'
} journal_kind;

/* Strings that do not apply are empty. */
typedef struct {
    journal_kind kind;
    const char *golden;
    const char *stem; /* of the pictures that a failure has left; see evidence.h */
    const char *detail;
} journal_entry;

/* Does nothing outside `eveline test`. */
void journal_put(journal_entry entry);

/* Takes the entry at *offset of a journal's bytes, to which its strings point. False at the end,
 * and at an entry that a crash has cut short. */
bool journal_next(const char *bytes, size_t size, size_t *offset, journal_entry *entry);

#endif
