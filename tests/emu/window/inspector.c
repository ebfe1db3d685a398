#include "tests/support/desktop.h"

#include <stdio.h>
#include <unistd.h>

enum {
    RED = 0xFF0000,
    BLUE = 0x0000FF,
    PANEL = 0x1C2027,
    GOOD = 0x4CC38A,
    BAD = 0xFF6B63,
    PANEL_HEIGHT = 274,
    MARGIN = 48, /* beside a screen of 480 pixels, in the inspector's 640 */
};

/* On blue, a red square at the top left with tag 7, stencil 3 and alpha 128. */
#define SQUARE                                                                                     \
    "boot(480, 272); dl(CLEAR_COLOR_RGB(0, 0, 255), CLEAR(1, 1, 1), SAVE_CONTEXT(),"               \
    "SCISSOR_SIZE(40, 40), CLEAR_COLOR_RGB(255, 0, 0), CLEAR_COLOR_A(128), CLEAR_TAG(7),"          \
    "CLEAR_STENCIL(3), CLEAR(1, 1, 1), RESTORE_CONTEXT());"
#define FOUR_TIMES(text) text text text text
#define SHOW "dl(DISPLAY()); dl_swap();"

static pid_t run;

static void start(const char *script)
{
    shell_write("s.eve", script);
    run = shell_start("eveline run s.eve 2>log");
    desktop_find_window();
    desktop_await(desktop_pixel(20, 20) == RED);
}

START_TEST(f1_lists_the_keys_until_escape)
{
    start(SQUARE SHOW);
    desktop_do("key F1");
    desktop_await(desktop_count(0, 0, 480, 272, PANEL) > 50000);
    desktop_do("key Escape");
    desktop_await(desktop_count(0, 0, 480, 272, BLUE) == 480 * 272 - 40 * 40);
    desktop_quit(run, 0);
}
END_TEST

static uint32_t square_on_black(const char *key, const char *title, uint32_t before)
{
    desktop_do("key %s", key);
    desktop_await(desktop_has_title(title));
    uint32_t color;
    desktop_await((color = desktop_pixel(20, 20)) != before && color &&
                  desktop_count(0, 0, 480, 272, color) == 40 * 40 && desktop_pixel(99, 99) == 0);
    return color;
}

START_TEST(digits_choose_the_view)
{
    start(SQUARE SHOW);
    uint32_t tag = square_on_black("3", "tag view", RED);
    uint32_t stencil = square_on_black("4", "stencil view", tag);
    ck_assert_uint_eq(square_on_black("5", "alpha view", stencil), 0x808080);
    desktop_do("key 1");
    desktop_await(desktop_pixel(20, 20) == RED);
    desktop_quit(run, 0);
}
END_TEST

START_TEST(the_bar_marks_the_lines_over_budget)
{
    start(SQUARE "wr32(0, 0); dl(BITMAP_LAYOUT(RGB565, 0, 1), BEGIN(BITMAPS),"
                 "BITMAP_SIZE(BILINEAR, REPEAT, REPEAT, 480, 10));" FOUR_TIMES(
                     FOUR_TIMES("dl(VERTEX2II(0, 200, 0, 0), VERTEX2II(0, 200, 0, 0));")) SHOW);
    desktop_do("key i");
    desktop_await(desktop_has_size(640, 272 + PANEL_HEIGHT));
    const int foot = MARGIN + 480 + 2;
    desktop_await(desktop_count(foot, 200, 1, 10, BAD) == 10 &&
                  desktop_count(foot, 0, 1, 272, GOOD) == 262);
    desktop_do("key i");
    desktop_await(desktop_has_size(480, 272));
    desktop_quit(run, 0);
}
END_TEST

static int in_panel(uint32_t color)
{
    return desktop_count(0, 272, 640, PANEL_HEIGHT, color);
}

START_TEST(a_picked_pixel_shows_its_colors_and_arrows_move_it)
{
    start(SQUARE SHOW);
    desktop_do("mousemove 39 20 keydown ctrl click 1 keyup ctrl");
    const int swatch = 11 * 11; /* one for the pixel, and one for each shape */
    desktop_await(in_panel(RED) == 2 * swatch && in_panel(BLUE) == swatch);
    desktop_do("key Right");
    desktop_await(in_panel(RED) == 0 && in_panel(BLUE) == 2 * swatch);
    desktop_do("key Escape");
    desktop_await(in_panel(BLUE) == 0);
    desktop_quit(run, 0);
}
END_TEST

START_TEST(zoom_keeps_the_pixel_under_the_pointer)
{
    start(SQUARE SHOW);
    desktop_do("mousemove 1 1 mousemove 0 0 key plus key plus");
    desktop_await(desktop_count(0, 0, 480, 272, RED) == 159 * 159);
    desktop_do("key minus");
    desktop_await(desktop_count(0, 0, 480, 272, RED) == 80 * 80);
    desktop_do("key 0");
    desktop_await(desktop_count(0, 0, 480, 272, RED) == 40 * 40);
    desktop_quit(run, 0);
}
END_TEST

/* A screenshot is taken after all the keys before it have had their effect. */
static int frames_at_screenshot(int number)
{
    char name[32];
    snprintf(name, sizeof name, "eveline-%03d.png", number);
    desktop_do("key s");
    desktop_await(access(name, F_OK) == 0);
    return (int)shell_pixel(name, 479, 0);
}

START_TEST(pause_holds_the_frame_and_a_step_shows_the_next)
{
    run = shell_start("eveline run -- " BINARY_DIR "/tests/test_firmware count 2>log");
    desktop_find_window();
    desktop_await(desktop_pixel(479, 0) > 2 && desktop_pixel(479, 0) < RED);
    desktop_do("key space");
    desktop_await(desktop_has_title("paused"));
    int first = frames_at_screenshot(1);
    usleep(100000);
    ck_assert_int_eq(frames_at_screenshot(2), first);
    desktop_do("key n");
    desktop_await((int)desktop_pixel(479, 0) == first + 1);
    usleep(100000);
    ck_assert_int_eq(frames_at_screenshot(3), first + 1);
    desktop_do("key space");
    desktop_await((int)desktop_pixel(479, 0) > first + 5);
    desktop_quit(run, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    desktop_use(tests);
    tcase_add_test(tests, f1_lists_the_keys_until_escape);
    tcase_add_test(tests, digits_choose_the_view);
    tcase_add_test(tests, the_bar_marks_the_lines_over_budget);
    tcase_add_test(tests, a_picked_pixel_shows_its_colors_and_arrows_move_it);
    tcase_add_test(tests, zoom_keeps_the_pixel_under_the_pointer);
    tcase_add_test(tests, pause_holds_the_frame_and_a_step_shows_the_next);
}
