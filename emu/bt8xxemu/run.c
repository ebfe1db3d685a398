#include "emu/bt8xxemu/run.h"

#include <errno.h>

static run_options asked;
static board *the_board;
static bool taken, closed;
static uint64_t time_without_board;
static int status;

board *run_take_board(const char *part, bool windowless)
{
    if (closed)
        return NULL;
    if (taken)
        return board_open(&(run_options){.chip = part, .headless = true}, part);
    if (the_board) {
        taken = board_fit(the_board, asked.chip ? asked.chip : part);
    } else if (options_import(&asked)) {
        run_options options = asked;
        options.chip = asked.chip ? asked.chip : part;
        options.headless |= windowless;
        the_board = board_open(&options, program_invocation_short_name);
        taken = the_board;
    }
    if (!taken)
        status = STATUS_USAGE;
    return taken ? the_board : NULL;
}

void run_give_back(board *b)
{
    if (b != the_board) {
        board_close(b);
        return;
    }
    taken = false;
    if (board_over(b))
        run_close();
}

board *run_board(void)
{
    return the_board;
}

bool run_board_is_taken(void)
{
    return taken;
}

bool run_is_headless(void)
{
    return asked.headless;
}

uint64_t run_time(void)
{
    return time_without_board + (the_board ? board_time(the_board) : 0);
}

void run_wait(uint64_t nanoseconds)
{
    if (the_board && !board_over(the_board))
        board_wait(the_board, nanoseconds);
    else
        time_without_board += nanoseconds;
}

int run_close(void)
{
    if (the_board) {
        time_without_board = run_time();
        int result = board_close(the_board);
        status = result > status ? result : status;
        closed = true;
    }
    the_board = NULL;
    taken = false;
    return status;
}
