/* What Xvfb cannot give: a touch screen, and a display of twice the density. */
#include "emu/window/controls.h"
#include "tests/support/suite.h"

#include <SDL_video.h>

static controls input;
static requests asked;

/* A screen of 480x272, in a window of as many units and four times as many pixels. */
static void open_dense_window(void)
{
    SDL_setenv("SDL_VIDEODRIVER", "dummy", 1);
    ck_assert_int_eq(SDL_VideoInit(NULL), 0); /* which is asked about touch devices */
    input.window_size = (SDL_Point){480, 272};
    input.layout = layout_arrange(&(layout_wish){.width = 480, .height = 272, .unit = 2},
                                  (SDL_Point){960, 544});
}

static void finger(Uint32 type, SDL_FingerID id, float x, float y)
{
    SDL_Event event = {.tfinger = {.type = type, .touchId = 1, .fingerId = id, .x = x, .y = y}};
    controls_handle(&input, &asked, &event);
}

static void button(Uint32 type, int x, int y)
{
    SDL_Event event = {.button = {.type = type, .button = SDL_BUTTON_LEFT, .x = x, .y = y}};
    controls_handle(&input, &asked, &event);
}

static void move(int x, int y)
{
    controls_handle(&input, &asked,
                    &(SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = x, .y = y}});
}

static bool queued(size_t index, finger_action action, int number, int x, int y)
{
    const finger_event *e = &asked.touches.events[index];
    return index < asked.touches.count && e->action == action && e->finger == number && e->x == x &&
           e->y == y;
}

START_TEST(a_dense_display_has_whole_pixels_and_true_aim)
{
    ck_assert(input.layout.scale == 2);
    button(SDL_MOUSEBUTTONDOWN, 479, 271);
    ck_assert(queued(0, FINGER_PRESS, 0, 479, 271));
}
END_TEST

START_TEST(five_touches_keep_their_numbers_and_a_sixth_is_ignored)
{
    for (int i = 0; i < 6; i++)
        finger(SDL_FINGERDOWN, 100 + i, 0.125F * (float)i, 0.5F);
    ck_assert_uint_eq(asked.touches.count, 5);
    ck_assert(queued(4, FINGER_PRESS, 4, 240, 136));
    finger(SDL_FINGERUP, 101, 0.125F, 0.5F);
    finger(SDL_FINGERMOTION, 105, 0.5F, 0.5F);
    finger(SDL_FINGERMOTION, 103, 0.25F, 0.25F);
    finger(SDL_FINGERDOWN, 106, 0, 0);
    ck_assert(queued(5, FINGER_LIFT, 1, 60, 136));
    ck_assert(queued(6, FINGER_MOVE, 3, 120, 68));
    ck_assert(queued(7, FINGER_PRESS, 1, 0, 0));
}
END_TEST

START_TEST(a_drag_beyond_the_window_stays_at_the_edge)
{
    move(5, 5);
    button(SDL_MOUSEBUTTONDOWN, 10, 10);
    move(20, 20);
    move(-50, 900);
    ck_assert_uint_eq(asked.touches.count, 2);
    ck_assert(queued(1, FINGER_MOVE, 0, 0, 271));
}
END_TEST

START_TEST(clicks_that_nobody_takes_never_leave_a_finger_down)
{
    for (int i = 0; i < 1000; i++) {
        button(SDL_MOUSEBUTTONDOWN, 10, 10);
        move(11, 11);
        button(SDL_MOUSEBUTTONUP, 11, 11);
    }
    ck_assert_uint_le(asked.touches.count, FINGER_QUEUE_SIZE);
    ck_assert(queued(asked.touches.count - 1, FINGER_LIFT, 0, 11, 11));
}
END_TEST

START_TEST(a_screen_larger_than_the_desktop_is_shrunk_to_fit)
{
    const layout_wish wish = {.width = 2048, .height = 1024, .inspecting = true, .unit = 1};
    const SDL_Point desktop = {1366, 768};
    SDL_Point size = layout_window_size(&wish, layout_first_scale(&wish, desktop), desktop);
    ck_assert(size.x <= desktop.x && size.y < desktop.y);
    layout l = layout_arrange(&wish, size);
    ck_assert(abs(l.view.w - 2 * l.view.h) <= 1 && l.view.y + l.view.h <= l.panel.y);
}
END_TEST

START_TEST(the_wheel_zooms_alike_when_scrolling_is_flipped)
{
    SDL_Event away = {.wheel = {.type = SDL_MOUSEWHEEL, .y = 1}};
    controls_handle(&input, &asked, &away);
    away.wheel.y = -1;
    away.wheel.direction = SDL_MOUSEWHEEL_FLIPPED;
    controls_handle(&input, &asked, &away);
    ck_assert_int_eq(input.zoom, 2);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, open_dense_window, SDL_VideoQuit);
    tcase_add_test(tests, a_dense_display_has_whole_pixels_and_true_aim);
    tcase_add_test(tests, five_touches_keep_their_numbers_and_a_sixth_is_ignored);
    tcase_add_test(tests, a_drag_beyond_the_window_stays_at_the_edge);
    tcase_add_test(tests, clicks_that_nobody_takes_never_leave_a_finger_down);
    tcase_add_test(tests, a_screen_larger_than_the_desktop_is_shrunk_to_fit);
    tcase_add_test(tests, the_wheel_zooms_alike_when_scrolling_is_flipped);
}
