#include "tests/support/desktop.h"

enum {
    CARD = 0x1E2838,
    SINE = 0x38D9F5,
    TRIANGLE = 0xFFB454,
    SINE_BUTTON = 30,
    TRIANGLE_BUTTON = 305,
    BUTTONS = 372,
    SLIDER = 435,
};

static pid_t start(const char *command)
{
    pid_t run = shell_start("%s", command);
    desktop_find_window();
    desktop_await(desktop_pixel(SINE_BUTTON, BUTTONS) == SINE);
    return run;
}

START_TEST(a_click_changes_the_screen)
{
    pid_t run = start("instrument");
    ck_assert(desktop_has_size(800, 480));
    ck_assert_uint_eq(desktop_pixel(TRIANGLE_BUTTON, BUTTONS), CARD);
    desktop_do("mousemove %d %d click 1", TRIANGLE_BUTTON, BUTTONS);
    desktop_await(desktop_pixel(TRIANGLE_BUTTON, BUTTONS) == TRIANGLE &&
                  desktop_pixel(SINE_BUTTON, BUTTONS) == CARD);
    desktop_quit(run, 0);
}
END_TEST

START_TEST(a_drag_moves_the_slider_and_its_trace_replays)
{
    pid_t run =
        start("eveline run --strict --record t --png live.png --wav live.wav -- instrument");
    desktop_await(desktop_pixel(300, SLIDER) == SINE);
    desktop_do("mousemove 680 372 click 1 mousemove 390 %d mousedown 1 mousemove 200 %d", SLIDER,
               SLIDER);
    desktop_await(desktop_pixel(300, SLIDER) != SINE && desktop_pixel(150, SLIDER) == SINE);
    desktop_do("mouseup 1");
    desktop_quit(run, 0);
    shell_expect(0, "", "eveline replay t --headless --png again.png --wav again.wav");
    shell_expect(0, "", "cmp live.png again.png && cmp live.wav again.wav");
    shell_expect(0, "write   REG_PLAY = ", "eveline trace t | grep REG_PLAY");
}
END_TEST

void add_tests(TCase *tests)
{
    desktop_use(tests);
    tcase_add_test(tests, a_click_changes_the_screen);
    tcase_add_test(tests, a_drag_moves_the_slider_and_its_trace_replays);
}
