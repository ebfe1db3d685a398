#include "tests/support/shell.h"

#define RUN "eveline run s.eve --headless "

static const char *const outputs[] = {"png", "wav", "listing", "record"};

enum {
    WHOLE_OUTPUTS = 3, /* a trace is written as the run goes */
    OUTPUTS = 4
};

static void write_script(void)
{
    shell_write("s.eve", "cmd_gradient(0, 0, 0xFF0000, 480, 272, 0x0000FF);"
                         "cmd_keys(10, 10, 400, 50, 28, 0, \"abcdefgh\");");
}

START_TEST(a_write_that_fails_halfway_keeps_the_old_file)
{
    shell_write("old", "precious");
    shell_expect(2, "cannot write old: File too large", "ulimit -f 1; " RUN "--%s old",
                 outputs[_i]);
    shell_expect(0, "precious", "cat old");
    shell("ls -A");
    ck_assert_str_eq(shell_output(), "old\ns.eve\n");
}
END_TEST

START_TEST(a_full_device_is_reported)
{
    shell_expect(2, "cannot write /dev/full: No space left", RUN "--%s /dev/full", outputs[_i]);
}
END_TEST

START_TEST(a_hopeless_path_is_refused_before_the_run)
{
    shell_write("s.eve", "boot(480, 272); wr32(0x3F0000, 0);");
    shell_expect(2, "cannot write no/file: No such file", RUN "--%s no/file", outputs[_i]);
    ck_assert(!shell_said("unmapped-address"));
    shell_expect(2, "Is a directory", RUN "--%s .", outputs[_i]);
}
END_TEST

START_TEST(a_run_that_cannot_start_leaves_the_old_file)
{
    shell_write("old", "precious");
    shell_expect(2, "no diagnostic has the code", RUN "--%s old --silence nonsense", outputs[_i]);
    shell_expect(0, "precious", "cat old");
    shell("ls -A");
    ck_assert_str_eq(shell_output(), "old\ns.eve\n");
}
END_TEST

START_TEST(links_and_permissions_stay)
{
    shell_expect(0, "",
                 "touch real.png; chmod 600 real.png; ln -s real.png a.png; " RUN "--png a.png");
    shell_expect(0, "-rw-------", "test -L a.png && ls -l real.png");
    ck_assert_uint_ne(shell_pixel("real.png", 0, 0), 0);
}
END_TEST

START_TEST(no_frame_fails_the_run_with_the_cause)
{
    shell_write("s.eve", "chip(\"FT812\"); spi(0, 0, 0); wait_ms(100);");
    shell_expect(1, "a.png is not written, as the chip scanned out no frame: REG_PCLK is 0",
                 RUN "--png a.png");
}
END_TEST

START_TEST(only_the_panel_option_shows_the_backlight)
{
    shell_write("s.eve", "boot(480, 272); wr8(REG_PWM_DUTY, 64);"
                         "dl(CLEAR_COLOR_RGB(255, 0, 0), CLEAR(1, 1, 1), DISPLAY()); dl_swap();");
    shell_expect(0, "", RUN "--png a.png && " RUN "--png b.png --panel");
    ck_assert_uint_eq(shell_pixel("a.png", 0, 0), 0xFF0000);
    ck_assert(shell_pixel("b.png", 0, 0) > 0 && shell_pixel("b.png", 0, 0) < 0xE00000);
}
END_TEST

START_TEST(quantities_need_their_units)
{
    shell_expect(0, "24044", RUN "--duration .25s --wav a.wav && wc -c a.wav");
    shell_expect(2, "--duration needs a time", RUN "--duration 5");
    shell_expect(2, "--duration needs a time", RUN "--duration 0s");
    shell_expect(2, "--duration needs a time", RUN "--duration 99999999999999999999h");
    shell_expect(2, "--spi-hz needs a frequency", RUN "--spi-hz fast");
    shell_expect(2, "--wiring needs", RUN "--wiring 16");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_checked_fixture(tests, write_script, NULL);
    tcase_add_loop_test(tests, a_write_that_fails_halfway_keeps_the_old_file, 0, WHOLE_OUTPUTS);
    tcase_add_loop_test(tests, a_full_device_is_reported, 0, OUTPUTS);
    tcase_add_loop_test(tests, a_hopeless_path_is_refused_before_the_run, 0, OUTPUTS);
    tcase_add_loop_test(tests, a_run_that_cannot_start_leaves_the_old_file, 0, OUTPUTS);
    tcase_add_test(tests, links_and_permissions_stay);
    tcase_add_test(tests, no_frame_fails_the_run_with_the_cause);
    tcase_add_test(tests, only_the_panel_option_shows_the_backlight);
    tcase_add_test(tests, quantities_need_their_units);
}
