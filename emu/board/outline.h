/* The display list on show, summed up: its words grouped by who wrote them, and its costliest
 * lines. */
#ifndef EMU_BOARD_OUTLINE_H
#define EMU_BOARD_OUTLINE_H

#include <eveline/inspect.h>

enum {
    OUTLINE_WORDS = 2048,
    OUTLINE_LINES = 2048,
    OUTLINE_PEAKS = 5
};

typedef struct {
    size_t first, count; /* of words with one author, run and mark */
} word_group;

typedef struct {
    const char *author;
    size_t groups, words;
} author_total;

typedef struct {
    size_t first, last; /* neighbouring lines of the frame */
    uint32_t clocks;    /* for each of them */
} line_peak;

typedef struct {
    eveline_word words[OUTLINE_WORDS];
    word_group groups[OUTLINE_WORDS];
    author_total totals[OUTLINE_WORDS]; /* most words first */
    line_peak peaks[OUTLINE_PEAKS];     /* costliest first */
    size_t word_count, group_count, total_count, peak_count;
    size_t lines_over_budget;
    uint32_t budget;
} outline;

void outline_make(outline *o, eveline *chip);

/* Never NULL. */
const char *outline_author(const eveline_word *word);

/* Returns the number of lines. */
size_t outline_costs(eveline *chip, uint32_t costs[OUTLINE_LINES]);

#endif
