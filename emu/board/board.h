/* The board that every front end shares: a chip with its window, recordings and printed
 * diagnostics. Whatever drives the chip goes through here, so that all of them see it. */
#ifndef EMU_BOARD_BOARD_H
#define EMU_BOARD_BOARD_H

#include "emu/board/options.h"

#include <eveline/eveline.h>

enum {
    STATUS_OK,
    STATUS_FAILED,
    STATUS_USAGE
}; /* exit statuses; a higher one wins */

#define BOARD_NEVER UINT64_MAX
#define BOARD_MS UINT64_C(1000000)
#define BOARD_DEFAULT_CHIP "FT812"

typedef struct board board;

/* NULL, with the reason printed, if an option cannot be met. Keeps the options' strings. */
board *board_open(const run_options *options, const char *title);

/* Writes the files asked for, and returns the run's exit status. */
int board_close(board *b);

/* For looking only. It changes with board_fit(). */
eveline *board_chip(const board *b);

/* Replaces the chip with a new one, just powered on. False, with the reason printed, on failure. */
bool board_fit(board *b, const char *part);

/* The firmware's side. */
void board_select(board *b, bool selected);
void board_transfer(board *b, const uint8_t *mosi, uint8_t *miso, size_t size);
void board_power_down(board *b, bool down);
void board_set_spi_clock(board *b, uint32_t hz);
void board_wait(board *b, uint64_t nanoseconds);

/* The person's side, in the frame's pixels. */
void board_touch(board *b, int finger, int x, int y);
void board_release(board *b, int finger);

/* Virtual nanoseconds since board_open(), across changes of chip. */
uint64_t board_time(const board *b);

/* Calls `attend` when virtual time reaches `first`, and then at each time that it returns, which
 * must lie in the future, until that is BOARD_NEVER. It runs inside board_wait() and
 * board_transfer(), and must call neither. False if the board has no room for it. */
typedef uint64_t board_attendant(void *self);
bool board_attend(board *b, board_attendant *attend, void *self, uint64_t first);

/* Raises the exit status; board_end() also ends the run. */
void board_fail(board *b, int status);
void board_end(board *b, int status);

/* Whether the run has ended: by board_end(), the time limit, a signal or the window's closing.
 * Waits then return at once. */
bool board_over(const board *b);

bool board_has_window(const board *b);

/* For when the firmware has finished: lets its last frame be scanned out, and keeps the chip
 * running until the window closes or the time limit comes, where there is either. */
void board_linger(board *b);

#endif
