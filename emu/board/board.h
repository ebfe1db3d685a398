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
#define BOARD_SECOND (1000 * BOARD_MS)
#define BOARD_DEFAULT_SPI_HZ 10000000
#define BOARD_DEFAULT_CHIP "FT812"

typedef struct board board;

/* NULL, with the reason printed, if an option cannot be met. Keeps the options' strings. */
board *board_open(const run_options *options, const char *title);

/* Writes the files asked for, and returns the run's exit status: 128 + N after signal N. */
int board_close(board *b);

const run_options *board_options(const board *b);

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
bool board_i2c(board *b, unsigned address, const uint8_t *write, size_t write_size, uint8_t *read,
               size_t read_size);

/* As eveline_set() and eveline_load_rom(). They last until board_fit(). */
bool board_set(board *b, eveline_setting setting, int64_t value);
const char *board_load_rom(board *b, const uint8_t *image, size_t size);

/* Names the source line that sends what follows, for diagnostics and the inspector. Keeps `file`.
 * Line 0 is none. */
void board_mark(board *b, const char *file, uint32_t line);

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

/* Cancels the attendants that were given `self`. */
void board_dismiss(board *b, const void *self);

/* Raises the exit status; board_end() also ends the run. */
void board_fail(board *b, int status);
void board_end(board *b, int status);

/* Whether the run has ended: by board_end(), the time limit, a signal or the window's closing.
 * Waits then return at once, and transfers reach nothing and read zeros. */
bool board_over(const board *b);

/* For when eveline_frame() gives NULL: the cause, as a clause. */
const char *board_why_no_frame(const board *b);

bool board_has_window(const board *b);

/* Shows lines of text over the window's picture, until the next call. NULL removes them. */
void board_show_message(board *b, const char *text);

/* While held, the window keeps the picture that it has, also across board_fit(). */
void board_hold_picture(board *b, bool held);

/* Whether the window takes touches and plays sound. */
void board_allow(board *b, bool touches, bool sound);

/* While hurried, a run with a window goes as fast as it can, silent and with its picture held. */
void board_hurry(board *b, bool hurried);

/* Diagnoses what a firmware that has finished leaves undone, unless the run was cut short. */
void board_conclude(board *b);

/* Waits until the coprocessor has done what it can and the result has been scanned out, and then
 * concludes. */
void board_settle(board *b);

/* For when the firmware has finished: lets its last frame be scanned out, and keeps the chip
 * running until the window closes or the time limit comes, where there is either. */
void board_linger(board *b);

#endif
