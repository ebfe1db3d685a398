/* What the inspector says about a chip, as plain data for the window's thread. */
#ifndef EMU_WINDOW_FACTS_H
#define EMU_WINDOW_FACTS_H

#include "emu/board/board.h"
#include "emu/board/outline.h"

enum {
    FACT_STROKES = 5,
    FACT_FINDINGS = 2
};

typedef struct {
    bool active;
    int x, y; /* on the upright screen */
} pixel_pick;

typedef struct {
    int index; /* of its word */
    char begin[32], word[48], author[24];
    uint32_t line; /* of the script; 0 for none */
    uint32_t color;
    eveline_box box;
} stroke_fact;

typedef struct {
    bool found; /* a pixel is picked, and lies on the screen */
    int x, y;
    uint32_t color, tag, stencil;
    size_t shape_count;  /* that cover it */
    size_t stroke_count; /* of those, topmost first */
    stroke_fact strokes[FACT_STROKES];
} pixel_facts;

typedef struct {
    bool error;
    char label[64], message[320];
} finding_fact;

typedef struct {
    uint64_t time, frames;
    size_t words;
    uint64_t ram_written, ram_size;
    double swap_rate, frame_rate; /* for each virtual second */
    double bus_load;              /* 0 to 1 */

    uint32_t costs[OUTLINE_LINES]; /* in the order in which the lines lie on the upright screen */
    size_t lines;
    bool lines_vertical; /* as on a screen turned by a quarter */
    uint32_t budget, worst_cost;

    pixel_facts pixel;
    size_t finding_count; /* of which the latest few follow, newest first */
    finding_fact findings[FACT_FINDINGS];
} facts;

typedef struct {
    facts facts;
    uint64_t time, swaps, bus_ns; /* the chip's, when the rates were last worked out */
    eveline_word words[OUTLINE_WORDS];
} fact_finder;

/* Cheap, and to be called often: the rates are averages over a second. */
void facts_follow(fact_finder *finder, eveline *chip);

void facts_gather(fact_finder *finder, const board *b, pixel_pick pick);

#endif
