/* What a chip costs apart from drawing. */
#ifndef TOOLS_BENCH_COSTS_H
#define TOOLS_BENCH_COSTS_H

#include "tools/bench/scenes.h"

/* Each prints its figures, for a chip that shows the scene. */
void costs_of_memory(const scene *s);
void costs_of_time(const scene *s);

/* Prints how long the largest screen takes to draw a list that calls itself without end. */
void costs_of_worst_frames(void);

#endif
