#include "emu/board/files.h"
#include "tools/script/person/evidence.h"
#include "tools/script/person/journal.h"
#include "tools/script/person/state.h"

#include <stdlib.h>
#include <string.h>

#define FIRST_TIMEOUT (5000 * BOARD_MS)

enum {
    LONGEST_STEM = 200 /* leaves room for the ending in a file's name */
};

void *person_need(runner *r, void *memory)
{
    if (!memory)
        runner_stop(r, STATUS_USAGE, r->at, "there is not enough memory for this");
    return memory;
}

person *person_of(runner *r)
{
    if (!r->person) {
        r->person = person_need(r, calloc(1, sizeof *r->person));
        r->person->timeout = FIRST_TIMEOUT;
    }
    return r->person;
}

static void forget(known_name *names)
{
    for (known_name *next; names; names = next) {
        next = names->next;
        free(names);
    }
}

void person_free(runner *r)
{
    if (!r->person)
        return;
    board_dismiss(r->board, r);
    forget(r->person->goldens);
    forget(r->person->stems);
    free(r->person);
}

bool person_knows(const known_name *names, const char *text)
{
    while (names && strcmp(names->text, text) != 0)
        names = names->next;
    return names;
}

void person_learn(runner *r, known_name **names, const char *text)
{
    if (person_knows(*names, text))
        return;
    size_t size = strlen(text) + 1;
    known_name *name = person_need(r, malloc(sizeof *name + size));
    memcpy(name->text, text, size);
    name->next = *names;
    *names = name;
}

uint64_t person_duration(runner *r, const call *c, size_t index, uint64_t otherwise)
{
    if (index >= c->count)
        return otherwise;
    return runner_ranged(r, c, index, 0, SCRIPT_MAX_WAIT_MS, "a time in ms") * BOARD_MS;
}

spot person_spot(runner *r, const call *c, size_t index)
{
    int x = (int)runner_ranged(r, c, index, INT16_MIN, INT16_MAX, "x");
    return (spot){x, (int)runner_ranged(r, c, index + 1, INT16_MIN, INT16_MAX, "y")};
}

area person_area(runner *r, const call *c, size_t index)
{
    spot corner = person_spot(r, c, index);
    int width = (int)runner_ranged(r, c, index + 2, 1, INT16_MAX, "the width");
    int height = (int)runner_ranged(r, c, index + 3, 1, INT16_MAX, "the height");
    return (area){corner.x, corner.y, width, height};
}

static void choose_stem(runner *r, const call *c, const char *golden, char stem[PATH_MAX])
{
    const char *folder = board_options(r->board)->results;
    char name[LONGEST_STEM];
    if (golden) {
        const char *base = file_name_of(golden);
        const char *dot = strrchr(base, '.');
        snprintf(name, sizeof name, "%.*s", (int)(dot > base ? dot - base : INT_MAX), base);
    } else {
        snprintf(name, sizeof name, "line-%u", (unsigned)c->source->line);
    }
    known_name **taken = &person_of(r)->stems;
    char suffix[16] = "";
    for (unsigned attempt = 2;; attempt++) {
        snprintf(stem, PATH_MAX, "%.*s/%s%s", PATH_MAX - 2 * LONGEST_STEM,
                 folder ? folder : EVIDENCE_DEFAULT_FOLDER, name, suffix);
        if (!person_knows(*taken, stem))
            break;
        snprintf(suffix, sizeof suffix, "-%u", attempt);
    }
    person_learn(r, taken, stem);
}

void person_leave_pictures(runner *r, const call *c, const failure_pictures *pictures)
{
    if (!pictures->actual.pixels || ++person_of(r)->failures > PERSON_MAX_FAILURES)
        return;
    char stem[PATH_MAX];
    choose_stem(r, c, pictures->golden, stem);
    evidence_leave(stem, EVIDENCE_EXPECTED, &pictures->expected);
    evidence_leave(stem, EVIDENCE_ACTUAL, &pictures->actual);
    evidence_leave(stem, EVIDENCE_DIFFERENCE, &pictures->difference);
    journal_put((journal_entry){JOURNAL_DIFFERED, pictures->golden, stem, pictures->caption});
}
