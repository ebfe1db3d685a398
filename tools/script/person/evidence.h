/* The pictures that a failed expectation leaves: STEM.expected.png, STEM.actual.png and
 * STEM.difference.png. */
#ifndef TOOLS_SCRIPT_PERSON_EVIDENCE_H
#define TOOLS_SCRIPT_PERSON_EVIDENCE_H

#include "emu/board/picture.h"

#include <limits.h>

#define EVIDENCE_DEFAULT_FOLDER "eveline-results"

typedef enum {
    EVIDENCE_EXPECTED,
    EVIDENCE_ACTUAL,
    EVIDENCE_DIFFERENCE,
    EVIDENCE_KINDS
} evidence_kind;

const char *evidence_name(evidence_kind kind);

/* False if the path would be too long. */
bool evidence_path(const char *stem, evidence_kind kind, char path[PATH_MAX]);

/* Writes the picture, and prints where it is, or why it is not. */
void evidence_leave(const char *stem, evidence_kind kind, const picture_file *picture);

/* Removes an earlier run's pictures from a folder, and the folder too if it held nothing else. */
void evidence_clear(const char *folder);

/* Makes the folders that lead to a file. Writing the file will show any failure. */
void make_folders_for(const char *path);

#endif
