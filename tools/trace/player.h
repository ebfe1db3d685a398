/* Plays a trace to a board. */
#ifndef TOOLS_TRACE_PLAYER_H
#define TOOLS_TRACE_PLAYER_H

#include "emu/board/board.h"
#include "emu/board/trace_format.h"

/* Hears of each record once it has been played, with the bytes that the chip answered. It gets the
 * bytes of a transfer one at a time, and a null record at the end. */
typedef void player_listener(void *self, board *b, const trace_record *record,
                             const uint8_t *answer);

/* Returns the exit status. `listener` may be NULL. */
int player_run(const char *path, run_options options, player_listener *listener, void *self);

#endif
