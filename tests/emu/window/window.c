#include "tests/support/desktop.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum {
    RED = 0xFF0000,
    BLUE = 0x0000FF,
    MESSAGE_EDGE = 0xFF6B63
};

/* Blue, with a red square of 40 pixels and tag 7 at the top left. */
static pid_t start(const char *setup, const char *options)
{
    char script[512];
    snprintf(script, sizeof script,
             "%s\ndl(CLEAR_COLOR_RGB(0, 0, 255), CLEAR(1, 1, 1), SCISSOR_SIZE(40, 40),\n"
             "CLEAR_COLOR_RGB(255, 0, 0), CLEAR_TAG(7), CLEAR(1, 1, 1), DISPLAY()); dl_swap();\n",
             setup);
    shell_write("s.eve", script);
    pid_t run = shell_start("eveline run s.eve %s 2>log", options);
    desktop_find_window();
    return run;
}

static bool traced(const char *text)
{
    return shell("eveline trace t | grep -q '%s'", text) == 0;
}

START_TEST(it_is_upright_and_a_click_lands_on_what_it_points_at)
{
    /* Where the upright pixel 30, 10 lies in the frame, for each REG_ROTATE tried. */
    static const struct {
        int rotate, width, height;
        const char *touch;
    } cases[] = {
        {0, 480, 272, "at 30, 10"}, {1, 480, 272, "at 449, 261"}, {2, 272, 480, "at 10, 241"}};
    char setup[64];
    snprintf(setup, sizeof setup, "boot(480, 272); wr8(REG_ROTATE, %d);", cases[_i].rotate);
    pid_t run = start(setup, "--record t");
    desktop_await(desktop_has_size(cases[_i].width, cases[_i].height));
    desktop_await(desktop_count(0, 0, 40, 40, RED) == 1600 && desktop_pixel(40, 40) == BLUE);
    desktop_do("mousemove 30 10 click 1");
    desktop_await(traced("release finger 0"));
    ck_assert(traced(cases[_i].touch));
    desktop_quit(run, 0);
}
END_TEST

START_TEST(a_small_screen_is_enlarged_with_sharp_pixels)
{
    pid_t run = start("boot(320, 240);", "");
    desktop_await(desktop_has_size(640, 480));
    desktop_await(desktop_count(0, 0, 100, 100, RED) == 80 * 80 &&
                  desktop_count(0, 0, 100, 100, BLUE) == 100 * 100 - 80 * 80);
    desktop_quit(run, 0);
}
END_TEST

START_TEST(resizing_keeps_the_shape_and_the_aim)
{
    pid_t run = start("boot(480, 272);", "--record t");
    desktop_await(desktop_pixel(0, 0) == RED);
    desktop_do("windowsize $WINDOW 1200 544"); /* twice the size, with 120 to spare each side */
    desktop_await(desktop_count(0, 0, 1200, 100, RED) == 80 * 80 && desktop_pixel(120, 0) == RED);
    desktop_do("mousemove 50 50 click 1 mousemove 320 100 click 1");
    desktop_await(traced("release finger 0"));
    shell_expect(0, "finger 0 at 100, 50", "eveline trace t 2>&- | grep -m1 'touch  '");
    desktop_quit(run, 0);
}
END_TEST

START_TEST(the_right_button_holds_a_second_finger)
{
    pid_t run = start("chip(\"FT813\"); boot(480, 272);", "--record t");
    desktop_await(desktop_pixel(0, 0) == RED);
    desktop_do("mousemove 300 200 click 3 mousemove 100 100 click 1");
    desktop_await(traced("release finger 0"));
    ck_assert(traced("finger 1 at 300, 200") && !traced("release finger 1"));
    desktop_do("click 3");
    desktop_await(traced("release finger 1"));
    desktop_quit(run, 0);
}
END_TEST

START_TEST(it_shows_what_the_panel_would)
{
    pid_t run = start("boot(480, 272); wr8(REG_SWIZZLE, 2);", "--wiring 0");
    desktop_await(desktop_pixel(0, 0) == BLUE && desktop_pixel(100, 100) == RED);
    desktop_do("key 2");
    desktop_await(desktop_pixel(0, 0) == RED && desktop_pixel(100, 100) == BLUE);
    desktop_quit(run, 0);
}
END_TEST

START_TEST(a_message_lies_over_the_picture)
{
    pid_t run = start("boot(480, 272);", "");
    desktop_await(desktop_pixel(0, 0) == RED);
    shell("echo 'nonsense();' >> s.eve");
    desktop_await(desktop_pixel(0, 0) == MESSAGE_EDGE && desktop_pixel(100, 200) == BLUE);
    shell_stop(run, SIGTERM);
}
END_TEST

START_TEST(virtual_time_does_not_outrun_real_time)
{
    struct timespec from, to;
    clock_gettime(CLOCK_MONOTONIC, &from);
    shell_expect(0, "", "eveline run --duration 1500ms -- " BINARY_DIR "/tests/test_firmware idle");
    clock_gettime(CLOCK_MONOTONIC, &to);
    ck_assert_int_ge((to.tv_sec - from.tv_sec) * 1000 + (to.tv_nsec - from.tv_nsec) / 1000000,
                     1450);
}
END_TEST

START_TEST(firmware_that_spins_still_shows_its_screen_and_can_be_closed)
{
    pid_t run = shell_start("eveline run --png end.png -- " BINARY_DIR "/tests/test_firmware spin");
    desktop_find_window();
    desktop_await(desktop_pixel(100, 100) == RED);
    desktop_quit(run, 0);
    ck_assert_uint_eq(shell_pixel("end.png", 0, 0), RED);
}
END_TEST

#define BEEP "boot(480, 272); wr16(REG_SOUND, 0x4502); wr8(REG_PLAY, 1);"

START_TEST(sound_reaches_the_device)
{
    setenv("SDL_AUDIODRIVER", "disk", 1);
    setenv("SDL_DISKAUDIOFILE", "sound.raw", 1);
    pid_t run = start(BEEP, "");
    desktop_await(shell("test $(tr -d '\\000' < sound.raw | wc -c) -gt 20000") == 0);
    desktop_quit(run, 0);
}
END_TEST

START_TEST(no_sound_device_is_no_error)
{
    setenv("SDL_AUDIODRIVER", "none-such", 1);
    pid_t run = start(BEEP, "");
    desktop_await(shell("grep 'no sound device' log") == 0);
    desktop_quit(run, 0);
}
END_TEST

START_TEST(a_display_that_fails_leaves_a_headless_run)
{
    shell_write("s.eve", "dl(CLEAR_COLOR_RGB(255, 0, 0), CLEAR(1, 1, 1), DISPLAY()); dl_swap();");
    shell_expect(0, "running headless", "SDL_VIDEODRIVER=none-such eveline run s.eve --png a.png");
    ck_assert_uint_eq(shell_pixel("a.png", 0, 0), RED);
    shell_expect(0, "running headless", "DISPLAY=nonsense eveline run s.eve");
}
END_TEST

void add_tests(TCase *tests)
{
    desktop_use(tests);
    tcase_add_loop_test(tests, it_is_upright_and_a_click_lands_on_what_it_points_at, 0, 3);
    tcase_add_test(tests, a_small_screen_is_enlarged_with_sharp_pixels);
    tcase_add_test(tests, resizing_keeps_the_shape_and_the_aim);
    tcase_add_test(tests, the_right_button_holds_a_second_finger);
    tcase_add_test(tests, it_shows_what_the_panel_would);
    tcase_add_test(tests, a_message_lies_over_the_picture);
    tcase_add_test(tests, virtual_time_does_not_outrun_real_time);
    tcase_add_test(tests, firmware_that_spins_still_shows_its_screen_and_can_be_closed);
    tcase_add_test(tests, sound_reaches_the_device);
    tcase_add_test(tests, no_sound_device_is_no_error);
    tcase_add_test(tests, a_display_that_fails_leaves_a_headless_run);
}
