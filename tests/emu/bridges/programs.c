/* `eveline run -- PROGRAM` */
#include "tests/support/shell.h"

#include <signal.h>
#include <unistd.h>

#define RUN "eveline run --headless "
#define SPIDEV "'" BINARY_DIR "/tests/firmware_spidev'"
#define STAND_IN "'" BINARY_DIR "/tests/firmware_bt8xxemu'"

static const struct {
    const char *line;
    int status;
    const char *text;
} cases[] = {
    {RUN "-- " SPIDEV " fail", 7, "switched off"},
    {RUN "--strict -- " SPIDEV " blunder", 1, "warning[read-only]"},
    {RUN "--strict -- sh -c '\"$0\" blunder; true' " SPIDEV, 1, "warning[read-only]"},
    {RUN "--png a.png -- " SPIDEV " vanish", 1, "without exit()"},
    {RUN "--cs-pin D8 -- " SPIDEV, 2, "--cs-pin needs a GPIO line"},
    {RUN "--pd-pin 99:1 -- " SPIDEV, 2, "--pd-pin needs a GPIO line"},
    {RUN "--chip FT999 -- " SPIDEV, 2, "no chip called"},
    {RUN "--chip FT800 -- " SPIDEV, 9, ""},
    {RUN "-- true", 0, "true never reached the chip"},
    {RUN "--png a.png -- true", 1, "/dev/spidev"},
    {RUN "-- sh -c 'exit 5'", 5, "never reached"},
    {RUN "-- sh -c 'kill -s USR1 $$'", 128 + SIGUSR1, "stopped by a signal"},
    {RUN "-- cat /dev/ttyUSB9876", 1, "eveline serve"},
    {RUN "-- cat /dev/i2c-9876", 1, "link libeveline_host"},
    {RUN "-- '" BINARY_DIR "/tests/firmware_linked'", 0, ""},
    {RUN "--duration 600s -- " STAND_IN " heed", 0, "closed\nwound up"},
};

START_TEST(a_run_ends_as_it_should)
{
    shell_expect(cases[_i].status, cases[_i].text, "%s", cases[_i].line);
    ck_assert(cases[_i].text[0] || !shell_said("never reached"));
}
END_TEST

static const char *const painters[] = {
    "-- " SPIDEV,
    "--duration 600s -- " SPIDEV " follow",
    "--duration 600s -- " STAND_IN,
    "--duration 600s -- " STAND_IN " heed",
    "-- sh -ec 'echo 25 > /sys/class/gpio/export; echo out > /sys/class/gpio/gpio25/direction; "
    "sleep 0.01; test -c /dev/spidev0.0; timeout 200 env \"$0\" | cat' " SPIDEV,
};

START_TEST(the_last_frame_is_saved)
{
    shell_expect(0, "", RUN "--strict --png a.png %s", painters[_i]);
    ck_assert_msg(!shell_said("eveline:") && !shell_said("ioctl"), "%s", shell_output());
    ck_assert_uint_eq(shell_pixel("a.png", 5, 5), 0x336699);
}
END_TEST

START_TEST(a_run_that_ends_during_a_power_cycle_stays_over)
{
    shell_expect(0, "", RUN "--duration %dms -- " STAND_IN, 20 + 10 * _i);
    ck_assert_msg(!shell_said("eveline:"), "%s", shell_output());
}
END_TEST

START_TEST(a_script_touches_the_screen)
{
    shell_write("t.eve", "wait_ms(200); touch(0, 9, 9); wait_ms(200);");
    shell_expect(0, "", RUN "--script t.eve --png a.png -- " SPIDEV " follow");
    ck_assert_uint_eq(shell_pixel("a.png", 5, 5), 0xFFFFFF);
}
END_TEST

START_TEST(two_runs_leave_the_same_trace)
{
    const char *program = _i ? STAND_IN : SPIDEV " follow";
    shell_expect(0, "",
                 "for t in a b; do " RUN "--duration 2s --record $t -- %s || exit; done; cmp a b",
                 program);
}
END_TEST

START_TEST(a_signal_reaches_the_program_and_the_files_are_written)
{
    int number = _i ? SIGINT : SIGTERM; /* the firmware handles the first, and then passes it on */
    pid_t run = shell_start(RUN "--png a.png -- " SPIDEV " follow >said");
    while (access("started", F_OK) != 0)
        usleep(1000);
    ck_assert_int_eq(shell_stop(run, number), 128 + number);
    ck_assert_uint_eq(shell_pixel("a.png", 5, 5), 0x336699);
}
END_TEST

START_TEST(the_command_works_from_a_folder_with_a_space)
{
    shell_expect(
        0, "switched off",
        "mkdir 'a b' && cp -R '%s'/eveline '%s'/libeveline*.so* '%s'/eveline-modules 'a b' "
        "&& LD_LIBRARY_PATH=\"$PWD/a b\" 'a b/eveline' run "
        "--headless -- " SPIDEV,
        BINARY_DIR, BINARY_DIR, BINARY_DIR);
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_loop_test(tests, a_run_ends_as_it_should, 0, sizeof cases / sizeof *cases);
    tcase_add_loop_test(tests, the_last_frame_is_saved, 0, sizeof painters / sizeof *painters);
    tcase_add_loop_test(tests, a_run_that_ends_during_a_power_cycle_stays_over, 0, 8);
    tcase_add_test(tests, a_script_touches_the_screen);
    tcase_add_loop_test(tests, two_runs_leave_the_same_trace, 0, 2);
    tcase_add_loop_test(tests, a_signal_reaches_the_program_and_the_files_are_written, 0, 2);
    tcase_add_test(tests, the_command_works_from_a_folder_with_a_space);
}
