/* Scripts as the person in front of the screen. */
#include "tests/support/shell.h"

#define PUPPET BINARY_DIR "/tests/puppet"
#define RUN "eveline run --headless --script person.eve "

/* The person's script, in front of the puppet in one of its modes. */
#define with_puppet(mode, script, status, text)                                                    \
    do {                                                                                           \
        shell_write("person.eve", script);                                                         \
        shell_expect(status, text, RUN "-- '" PUPPET "' " mode);                                   \
    } while (0)

/* A script that is its own firmware. */
#define alone(script, status, text)                                                                \
    do {                                                                                           \
        shell_write("alone.eve", script);                                                          \
        shell_expect(status, text, "eveline run --headless alone.eve");                            \
    } while (0)

START_TEST(a_tap_lands_on_a_position_a_text_and_a_tag)
{
    with_puppet("",
                "tap(123, 201); expect_visible(\"from 123,201\"); expect_visible(\"tag=0\");"
                "tap(\"Button\"); expect_visible(\"taps=2 tag=7\");"
                "tap(1, 1); tap(TAG(7)); expect_visible(\"taps=4 tag=7\");",
                0, "");
}
END_TEST

START_TEST(a_press_lasts_as_long_as_it_is_told)
{
    with_puppet("",
                "press(5, 5); expect_visible(\"tenths=10\");"
                "press(\"Button\", 2300); expect_visible(\"tag=7 tenths=23\");",
                0, "");
}
END_TEST

START_TEST(a_drag_is_one_touch_from_end_to_end)
{
    with_puppet("",
                "drag(400, 20, 30, 250, 700); expect_visible(\"taps=1\");"
                "expect_visible(\"from 400,20\"); expect_visible(\"to 30,250\");"
                "expect_visible(\"tenths=10\"); drag(9, 9, TAG(7)); expect_visible(\"tag=7\");",
                0, "");
}
END_TEST

START_TEST(a_pinch_moves_two_fingers)
{
    with_puppet("",
                "pinch(240, 200, 40, 301); expect_visible(\"from 220,200\");"
                "expect_visible(\"to 90,200\"); expect_visible(\"second 391,200\");",
                0, "");
    with_puppet("", "chip(\"FT812\"); pinch(240, 200, 40, 300);", 2, "FT812 has a resistive panel");
    shell_expect(0, "", RUN "--chip FT811 -- '" PUPPET "'");
}
END_TEST

START_TEST(a_finger_beside_the_panel_is_refused)
{
    with_puppet("", "tap(480, 10);", 1, "(480, 10) is outside the 480x272 frame");
}
END_TEST

START_TEST(a_wait_in_vain_ends_the_script_and_says_what_is_there)
{
    with_puppet(
        "", "wait_for(\"Buton\", 700);\nexpect8(0, 1);", 1,
        "person.eve:1:1: error: \"Buton\" has not appeared within 700 ms; the screen shows");
    ck_assert(shell_said("\"Button\"") && !shell_said("person.eve:2"));
    ck_assert_uint_eq(shell_pixel("eveline-results/line-1.actual.png", 0, 0), 0x203040);
    with_puppet("", "timeout(900); tap(TAG(8));", 1, "900 ms; the screen's tags are 0, 7, 255");
    with_puppet("", "wait_gone(\"Button\", 50);", 1, "still on the screen after 50 ms");
    with_puppet("", "touch(0, 1, 1); wait_for(\"from 1,1\"); release(); wait_gone(\"taps=0\");", 0,
                "");
}
END_TEST

START_TEST(an_expectation_that_fails_lets_the_script_go_on)
{
    with_puppet("", "expect_hidden(TAG(7));\nexpect_visible(\"Nothing\");", 1,
                "TAG(7) is on the screen, at (");
    ck_assert(shell_said("person.eve:2:1: error: \"Nothing\" is not on the screen"));
}
END_TEST

START_TEST(text_matches_by_whole_words)
{
    alone("cmd_text(0, 0, 28, 0, \"Count: 10 Restart\"); expect_visible(\"Count: 10\");"
          "expect_visible(\"Restart\"); expect_hidden(\"Count: 1\"); expect_hidden(\"start\");",
          0, "");
    alone("expect_hidden(\" \");", 2, "nothing to see");
    alone("cmd_text(0, 0, 28, 0, \"Error: (disk) 1.5 -7\"); expect_visible(\"Error\");"
          "expect_visible(\"disk\"); expect_hidden(\"1\"); expect_hidden(\"5\"); "
          "expect_hidden(\"7\");",
          0, "");
}
END_TEST

START_TEST(text_counts_when_built_by_hand_or_appended)
{
    alone("boot(480, 272); wr32(0, BEGIN(BITMAPS)); wr32(4, VERTEX2II(9, 9, 16, 'O'));"
          "wr32(8, VERTEX2II(17, 9, 16, 'K')); cmd_dlstart(); cmd(CLEAR(1, 1, 1));"
          "cmd_append(0, 12); cmd(DISPLAY()); cmd_swap(); expect_visible(\"OK\");"
          "dl(CLEAR(1, 1, 1), BEGIN(BITMAPS), VERTEX2II(9, 9, 16, 'n'), VERTEX2II(17, 9, 16, 'o'),"
          "DISPLAY()); dl_swap(); expect_visible(\"no\"); expect_hidden(\"OK\");",
          0, "");
}
END_TEST

START_TEST(only_the_label_that_a_toggle_shows_is_visible)
{
    alone("cmd_toggle(100, 50, 40, 27, 0, 0, \"off\\377on\");"
          "expect_visible(\"off\"); expect_hidden(\"on\");",
          0, "");
}
END_TEST

#define DONE "screen done { cmd_text(0, 0, 28, 0, \"Done\"); }"

START_TEST(a_tap_prefers_the_whole_text_and_then_the_one_with_a_tag)
{
    alone("screen menu { cmd_text(0, 0, 28, 0, \"Go\"); cmd(TAG(1));"
          "cmd_button(0, 50, 99, 40, 28, 0, \"Go back\"); cmd(TAG(2));"
          "cmd_button(0, 99, 99, 40, 28, 0, \"Go\"); on_tap(2, done); }" DONE
          "tap(\"Go\"); expect_visible(\"Done\");",
          0, "");
    alone("cmd_text(0, 0, 28, 0, \"Go\"); cmd_text(0, 99, 28, 0, \"Go\"); tap(\"Go\");", 1,
          "\"Go\" is in 2 places");
}
END_TEST

START_TEST(a_tap_finds_a_tag_whose_middle_is_covered)
{
    alone("screen ring { cmd(TAG(1), BEGIN(POINTS), POINT_SIZE(1600), VERTEX2II(200, 130, 0, 0),"
          "TAG(2), POINT_SIZE(1400), VERTEX2II(200, 130, 0, 0)); on_tap(1, done); }" DONE
          "tap(TAG(1)); expect_visible(\"Done\");",
          0, "");
}
END_TEST

START_TEST(texts_and_tags_are_found_in_every_rotation)
{
    shell_write("body",
                "screen one { cmd(TAG(1)); cmd_button(20, 40, 90, 30, 28, 0, \"Next\");"
                "on_tap(1, two); }"
                "screen two { cmd(TAG(2)); cmd_button(150, 90, 60, 30, 28, 0, \"\");"
                "on_tap(2, done); }" DONE "tap(\"Next\"); tap(TAG(2)); expect_visible(\"Done\");");
    shell_expect(0, "",
                 "(echo 'boot(480, 272); cmd_setrotate(%d);'; cat body) > turned.eve &&"
                 "eveline run --headless turned.eve",
                 _i);
}
END_TEST

START_TEST(a_moving_screen_settles_only_under_a_mask)
{
    with_puppet("clock", "wait_settled(600);", 1, "still changing after 600 ms");
    with_puppet("clock", "expect_settled();", 1, "should have been still");
    with_puppet("clock", "mask(380, 240, 100, 32); wait_settled(); expect_settled(900);", 0, "");
    with_puppet("clock", "mask(380, 240, 100, 32); unmask(); wait_settled(600);", 1, "changing");
}
END_TEST

START_TEST(a_firmware_that_keeps_the_fifo_full_can_be_looked_at)
{
    with_puppet("eager", "wait_for(\"Button\"); finish(); expect_frame(\"a.png\");", 1, "missing");
}
END_TEST

START_TEST(a_calibration_is_answered)
{
    shell_write("person.eve", "answer_calibration(); tap(\"Button\"); expect_visible(\"tag=7\");");
    shell_expect(0, "", RUN "-- '" PUPPET "' calibrate");
    with_puppet("calibrate", "wait_for(\"Button\");", 1, "has not appeared");
    shell_expect(0, "", RUN "--auto-calibrate -- '" PUPPET "' calibrate");
    with_puppet("", "answer_calibration();", 1, "has not started within 5000 ms");
    shell_write("own.eve", "boot(480, 272); cmd_dlstart(); cmd(CLEAR(1, 1, 1)); cmd_calibrate(0);"
                           "answer_calibration(); finish(); touch(0, 100, 200); wait_ms(50);"
                           "expect16(REG_TOUCH_SCREEN_XY, 200, 2);");
    shell_expect(0, "", "eveline run --headless --uncalibrated own.eve");
}
END_TEST

#define LIST(words) "cmd_dlstart(); cmd(CLEAR(1, 1, 1)" words ", DISPLAY()); cmd_swap();"

START_TEST(the_limit_on_words_catches_a_list_shown_for_one_frame)
{
    alone("boot(480, 272); limit_words(4);" LIST(", NOP(), NOP()"), 0, "");
    alone("boot(480, 272); limit_words(3);" LIST(", NOP(), NOP()"), 1, "has 4 words");
    alone("boot(480, 272); limit_words(3);" LIST("") LIST(", NOP(), NOP()") LIST("") LIST(""), 1,
          "has 4 words, and the limit is 3");
    with_puppet("", "limit_words(20); wait_for(\"Button\");", 1, "and the limit is 20");
}
END_TEST

START_TEST(the_limit_on_line_cost_is_a_share_of_the_budget)
{
#define BARS                                                                                       \
    "cmd(BEGIN(RECTS)); repeat (20) { cmd(VERTEX2II(0, 90, 0, 0), VERTEX2II(479, 99, 0, 0)); }"
    alone("limit_line_cost(100);" BARS, 0, "");
    alone("limit_line_cost(10);" BARS, 1, "of its 2740 clocks");
}
END_TEST

START_TEST(the_screen_of_a_firmware_that_has_returned_can_be_looked_at)
{
    with_puppet("once", "wait_ms(2000); expect_visible(\"Button\");", 0, "");
    with_puppet("once", "wait_ms(2000); expect_hidden(\"Button\");", 1, "is on the screen");
}
END_TEST

START_TEST(a_run_that_ends_before_its_script_fails)
{
    shell_write("person.eve", "wait_ms(10);\nwait_ms(2000);");
    shell_expect(1, "person.eve:2:1: error: the run ended before",
                 RUN "--duration 1s -- '" PUPPET "'");
    shell_expect(0, "", RUN "--duration 3s -- '" PUPPET "'");
}
END_TEST

START_TEST(a_person_can_stand_in_front_of_a_script)
{
    shell_write(
        "firmware.eve",
        "screen a { cmd(TAG(1)); cmd_button(0, 0, 99, 40, 28, 0, \"Go\"); on_tap(1, done); }" DONE);
    shell_write("person.eve", "tap(\"Go\"); wait_for(\"Done\");");
    shell_expect(0, "", RUN "firmware.eve");
    with_puppet("", "cmd_swap();", 2, "only firmware can do this");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_test(tests, a_tap_lands_on_a_position_a_text_and_a_tag);
    tcase_add_test(tests, a_press_lasts_as_long_as_it_is_told);
    tcase_add_test(tests, a_drag_is_one_touch_from_end_to_end);
    tcase_add_test(tests, a_pinch_moves_two_fingers);
    tcase_add_test(tests, a_finger_beside_the_panel_is_refused);
    tcase_add_test(tests, a_wait_in_vain_ends_the_script_and_says_what_is_there);
    tcase_add_test(tests, an_expectation_that_fails_lets_the_script_go_on);
    tcase_add_test(tests, text_matches_by_whole_words);
    tcase_add_test(tests, text_counts_when_built_by_hand_or_appended);
    tcase_add_test(tests, only_the_label_that_a_toggle_shows_is_visible);
    tcase_add_test(tests, a_tap_prefers_the_whole_text_and_then_the_one_with_a_tag);
    tcase_add_test(tests, a_tap_finds_a_tag_whose_middle_is_covered);
    tcase_add_loop_test(tests, texts_and_tags_are_found_in_every_rotation, 0, 8);
    tcase_add_test(tests, a_moving_screen_settles_only_under_a_mask);
    tcase_add_test(tests, a_firmware_that_keeps_the_fifo_full_can_be_looked_at);
    tcase_add_test(tests, a_calibration_is_answered);
    tcase_add_test(tests, the_limit_on_words_catches_a_list_shown_for_one_frame);
    tcase_add_test(tests, the_limit_on_line_cost_is_a_share_of_the_budget);
    tcase_add_test(tests, the_screen_of_a_firmware_that_has_returned_can_be_looked_at);
    tcase_add_test(tests, a_run_that_ends_before_its_script_fails);
    tcase_add_test(tests, a_person_can_stand_in_front_of_a_script);
}
