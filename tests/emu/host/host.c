#include "tests/support/shell.h"

#include <signal.h>
#include <unistd.h>

#define FIRMWARE BINARY_DIR "/tests/test_firmware"
#define RUN "eveline run --headless "

enum {
    RED = 0xFF0000
};

START_TEST(the_last_frame_of_firmware_that_returns_is_saved)
{
    shell_expect(0, "", RUN "--strict --png a.png -- " FIRMWARE);
    ck_assert_str_eq(shell_output(), "");
    ck_assert_uint_eq(shell_pixel("a.png", 479, 271), RED);
}
END_TEST

START_TEST(run_by_itself_it_reads_the_environment_and_needs_no_display)
{
    shell_expect(0, "running headless", "EVELINE_PNG=a.png EVELINE_DURATION=1s " FIRMWARE " idle");
    ck_assert_uint_eq(shell_pixel("a.png", 0, 0), RED);
    shell_expect(2, "EVELINE_DURATION needs a time", "EVELINE_DURATION=soon " FIRMWARE);
}
END_TEST

START_TEST(a_duration_is_exact)
{
    shell_expect(0, "96044", RUN "--duration 1s --wav a.wav -- " FIRMWARE " idle && wc -c a.wav");
}
END_TEST

START_TEST(the_option_overrides_the_firmwares_chip)
{
    shell_expect(0, "FT813, 480x272", "eveline list -- " FIRMWARE);
    shell_expect(0, "BT881, 480x272", "eveline list --chip bt881 -- " FIRMWARE);
    shell_expect(2, "no chip called 'FT999'", RUN "--chip FT999 -- " FIRMWARE);
}
END_TEST

START_TEST(the_exit_status_is_the_firmwares_unless_the_run_failed)
{
    shell_expect(42, "", RUN "-- " FIRMWARE " fail");
    shell_expect(0, "[unmapped-address]", RUN "-- " FIRMWARE " err");
    shell_expect(1, "[unmapped-address]", RUN "--strict -- " FIRMWARE " err");
    shell_expect(0, "", RUN "--strict --silence unmapped-address -- " FIRMWARE " err");
}
END_TEST

START_TEST(polling_moves_time_and_the_pins_work)
{
    shell_expect(0, "INT_N low: 0\n", RUN "-- " FIRMWARE " poll");
    ck_assert(shell_said("REG_PCLK: 0\n"));
}
END_TEST

START_TEST(the_spi_clock_sets_the_time_of_a_byte)
{
    shell_expect(0, "8001 us", RUN "-- " FIRMWARE " bytes");
    shell_expect(0, "1001 us", RUN "--spi-hz 8MHz -- " FIRMWARE " bytes");
}
END_TEST

START_TEST(threads_share_the_board)
{
    shell_expect(0, "40001 us", RUN "-- " FIRMWARE " threads");
}
END_TEST

START_TEST(a_forked_child_leaves_the_board_alone)
{
    shell_expect(0, "the child wrote a picture: 0", RUN "--png a.png -- " FIRMWARE " fork");
}
END_TEST

START_TEST(exit_handlers_may_call_after_the_end)
{
    shell_expect(0, "goodbye", RUN "--duration 1s --png a.png -- " FIRMWARE " handler");
    ck_assert_uint_eq(shell_pixel("a.png", 0, 0), RED);
}
END_TEST

static pid_t start_and_await(const char *way, const char *text)
{
    pid_t run = shell_start(RUN "--png a.png -- " FIRMWARE " %s >log 2>&1", way);
    while (shell("grep -q '%s' log", text) != 0)
        usleep(20000);
    return run;
}

START_TEST(an_interrupt_still_writes_the_picture)
{
    pid_t run = _i ? start_and_await("stall", "stalled") : start_and_await("idle", "idling");
    ck_assert_int_eq(shell_stop(run, SIGINT), 128 + SIGINT);
    ck_assert_uint_eq(shell_pixel("a.png", 0, 0), RED);
}
END_TEST

START_TEST(firmware_that_stops_calling_is_explained)
{
    pid_t run = start_and_await("stall", "virtual time stands still");
    ck_assert_int_eq(shell_stop(run, SIGTERM), 128 + SIGTERM);
}
END_TEST

START_TEST(the_trace_of_a_crash_holds_the_last_write)
{
    ck_assert_int_ne(shell("ulimit -c 0; " RUN "--record t -- " FIRMWARE " crash"), 0);
    shell_expect(0, "RAM_G+0x1234 = 0x0000DEAD", "eveline trace t");
    shell_expect(0, "was cut short", "eveline replay t --headless --png a.png");
    ck_assert_uint_eq(shell_pixel("a.png", 0, 0), RED);
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_test(tests, the_last_frame_of_firmware_that_returns_is_saved);
    tcase_add_test(tests, run_by_itself_it_reads_the_environment_and_needs_no_display);
    tcase_add_test(tests, a_duration_is_exact);
    tcase_add_test(tests, the_option_overrides_the_firmwares_chip);
    tcase_add_test(tests, the_exit_status_is_the_firmwares_unless_the_run_failed);
    tcase_add_test(tests, polling_moves_time_and_the_pins_work);
    tcase_add_test(tests, the_spi_clock_sets_the_time_of_a_byte);
    tcase_add_test(tests, threads_share_the_board);
    tcase_add_test(tests, a_forked_child_leaves_the_board_alone);
    tcase_add_test(tests, exit_handlers_may_call_after_the_end);
    tcase_add_loop_test(tests, an_interrupt_still_writes_the_picture, 0, 2);
    tcase_add_test(tests, firmware_that_stops_calling_is_explained);
    tcase_add_test(tests, the_trace_of_a_crash_holds_the_last_write);
}
