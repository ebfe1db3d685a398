/* The one board of a firmware's process, from its first use to the process's exit. */
#ifndef EMU_HOST_PROCESS_H
#define EMU_HOST_PROCESS_H

#include "emu/board/board.h"

void process_default_chip(const char *chip);

/* Takes the board for this thread, opening it if need be. NULL once the run is over, which exit
 * handlers and other threads may live to see. */
board *process_enter(void);

/* Gives back what process_enter() gave, if not NULL. Exits the process if the run has ended. */
void process_leave(board *b);

#endif
