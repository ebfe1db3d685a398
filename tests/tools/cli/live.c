/* A script in a window follows its files as they are saved. */
#include "tests/support/desktop.h"

#include <signal.h>

#define FILL(r, g, b) "cmd(CLEAR_COLOR_RGB(" #r ", " #g ", " #b "), CLEAR(1, 1, 1));"

enum {
    RED = 0xFF0000,
    GREEN = 0x00FF00,
    BLUE = 0x0000FF
};

/* A message lies over the top of the picture, and leaves its foot. */
static uint32_t top(void)
{
    return desktop_pixel(470, 4);
}

static uint32_t foot(void)
{
    return desktop_pixel(470, 265);
}

static pid_t start(const char *text)
{
    shell_write("t.eve", text);
    pid_t run = shell_start("eveline run t.eve 2> log");
    desktop_find_window();
    desktop_await(foot() == RED);
    return run;
}

START_TEST(each_way_of_saving_is_noticed)
{
    pid_t run = start(FILL(255, 0, 0));
    shell_write("t.eve", FILL(0, 255, 0));
    desktop_await(foot() == GREEN);

    shell_write("new", FILL(0, 0, 255));
    shell_expect(0, "", "touch -r t.eve new && mv new t.eve");
    desktop_await(foot() == BLUE);

    shell_expect(0, "", "mv t.eve backup");
    desktop_await(top() != BLUE);
    shell_write("t.eve", FILL(255, 0, 0));
    desktop_await(top() == RED);
    desktop_quit(run, 0);
}
END_TEST

START_TEST(a_loaded_file_is_watched_even_while_missing)
{
    shell_write_bytes("color.bin", "\0\0\xFF\2", 4);
    pid_t run = start("cmd_file(\"color.bin\"); cmd(CLEAR(1, 1, 1));");
    shell_write_bytes("color.bin", "\0\xFF\0\2", 4);
    desktop_await(foot() == GREEN);

    shell_write("t.eve", "cmd_file(\"later.bin\"); cmd(CLEAR(1, 1, 1));");
    desktop_await(top() != GREEN);
    shell_write_bytes("later.bin", "\xFF\0\0\2", 4);
    desktop_await(top() == BLUE);
    desktop_quit(run, 0);
}
END_TEST

static const struct {
    const char *text, *said;
} errors[] = {
    {FILL(0, 0, 255) "cmd_txet();", "unknown name"},
    {FILL(0, 0, 255) "cmd(1 / 0);", "division by zero"},
    {FILL(0, 0, 255) "repeat (3000) { cmd(NOP()); }", "dl-overflow"},
};

START_TEST(the_last_good_picture_stays_under_an_error)
{
    pid_t run = start(FILL(255, 0, 0));
    shell_write("new", errors[_i].text);
    shell_expect(0, "", "mv new t.eve");
    desktop_await(top() != RED);
    ck_assert_uint_eq(foot(), RED);
    shell_expect(0, errors[_i].said, "cat log");

    shell_write("t.eve", FILL(0, 255, 0));
    desktop_await(top() == GREEN && foot() == GREEN);
    desktop_quit(run, 0);
}
END_TEST

START_TEST(a_save_cuts_a_long_wait_short_and_may_change_the_chip)
{
    pid_t run = start(FILL(255, 0, 0) "wait_ms(3600000);");
    shell_write("t.eve", "chip(\"FT800\"); boot(500, 300); screen a {" FILL(0, 255, 0) "}");
    desktop_await(desktop_has_size(500, 300) && foot() == GREEN);
    ck_assert_int_eq(shell_stop(run, SIGINT), 128 + SIGINT);
}
END_TEST

#define HOME "screen home { cmd(CLEAR_TAG(1));" FILL(255, 0, 0) "on_tap(1, away); }"

START_TEST(a_click_leads_to_a_screen_that_outlasts_a_save)
{
    pid_t run = start(HOME "screen away {" FILL(0, 255, 0) "}");
    desktop_do("mousemove 100 100 click 1");
    desktop_await(foot() == GREEN);
    shell_write("new", HOME "screen away {" FILL(0, 0, 255) "}");
    shell_expect(0, "", "mv new t.eve");
    desktop_await(foot() == BLUE);
    desktop_quit(run, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    desktop_use(tests);
    tcase_add_test(tests, each_way_of_saving_is_noticed);
    tcase_add_test(tests, a_loaded_file_is_watched_even_while_missing);
    tcase_add_loop_test(tests, the_last_good_picture_stays_under_an_error, 0,
                        sizeof errors / sizeof *errors);
    tcase_add_test(tests, a_save_cuts_a_long_wait_short_and_may_change_the_chip);
    tcase_add_test(tests, a_click_leads_to_a_screen_that_outlasts_a_save);
}
