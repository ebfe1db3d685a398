#include "emu/board/board.h"
#include "tests/support/suite.h"

enum {
    BYTE_NS = 800,
    PERIOD = 10001,
    MOST_CALLS = 100
};

static board *b;
static uint64_t times[MOST_CALLS];
static size_t calls;

static void open_board(void)
{
    b = board_open(&(run_options){.headless = true, .duration = BOARD_MS}, "test");
    ck_assert_ptr_nonnull(b);
}

static void close_board(void)
{
    ck_assert_int_eq(board_close(b), STATUS_OK);
}

static uint64_t note_time(void *self)
{
    (void)self;
    times[calls++] = board_time(b);
    return (calls + 1) * PERIOD;
}

START_TEST(a_wait_calls_attendants_on_time_and_ends_at_the_limit)
{
    board_attend(b, note_time, NULL, PERIOD);
    board_wait(b, BOARD_NEVER);
    ck_assert(board_over(b) && board_time(b) == BOARD_MS && calls == 99);
    for (size_t i = 0; i < calls; i++)
        ck_assert_uint_eq(times[i], (i + 1) * PERIOD);
}
END_TEST

START_TEST(a_transfer_calls_them_after_the_same_byte_however_it_is_sliced)
{
    size_t slice = (const size_t[]){1, 7, 700}[_i];
    board_attend(b, note_time, NULL, PERIOD);
    for (size_t sent = 0; sent < 700; sent += slice)
        board_transfer(b, NULL, NULL, slice);
    ck_assert_uint_eq(calls, 700 * BYTE_NS / PERIOD);
    for (size_t i = 0; i < calls; i++)
        ck_assert_uint_eq(times[i], ((i + 1) * PERIOD + BYTE_NS - 1) / BYTE_NS * BYTE_NS);
}
END_TEST

START_TEST(time_goes_on_across_a_change_of_chip)
{
    board_wait(b, 500);
    ck_assert(board_fit(b, "FT800"));
    board_wait(b, 20);
    ck_assert(board_time(b) == 520 && eveline_time(board_chip(b)) == 20);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, open_board, close_board);
    tcase_add_test(tests, a_wait_calls_attendants_on_time_and_ends_at_the_limit);
    tcase_add_loop_test(tests, a_transfer_calls_them_after_the_same_byte_however_it_is_sliced, 0,
                        3);
    tcase_add_test(tests, time_goes_on_across_a_change_of_chip);
}
