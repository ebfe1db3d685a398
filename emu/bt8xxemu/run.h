/* The process's run: the board that has the window, the script and the files that were asked for.
 * It outlives an emulator, since programs power-cycle by destroying one and running another. An
 * emulator that runs beside the one on this board gets a bare board of its own. Call with the
 * rack's lock. */
#ifndef EMU_BT8XXEMU_RUN_H
#define EMU_BT8XXEMU_RUN_H

#include "emu/board/board.h"

/* A board with a new chip. NULL once the run is over, or with the reason printed. */
board *run_take_board(const char *part, bool windowless);
void run_give_back(board *b);

/* NULL before the first emulator, and once an ended run has been closed. */
board *run_board(void);
bool run_board_is_taken(void);

/* Whether --headless was given. */
bool run_is_headless(void);

/* Nanoseconds of the run's board, which go on without one. */
uint64_t run_time(void);
void run_wait(uint64_t nanoseconds);

/* Writes the files, if that has not been done, and returns the exit status. */
int run_close(void);

#endif
