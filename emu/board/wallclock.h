/* Real time, which a chip must follow when its firmware's delays cannot be seen. */
#ifndef EMU_BOARD_WALLCLOCK_H
#define EMU_BOARD_WALLCLOCK_H

#include "emu/board/board.h"

/* Nanoseconds of CLOCK_MONOTONIC. */
uint64_t wallclock_now(void);

/* Lets as much virtual time pass as real time has since *mark, and moves the mark, unless that
 * lies ahead. Transfers come on top, so that a delay between two of them is never cut short. */
void wallclock_follow(board *b, uint64_t *mark);

#endif
