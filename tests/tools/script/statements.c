/* What each statement does to the chip, and the chores that sketches and screens are spared. */
#include "tests/tools/script/common.h"

#include <stdio.h>

#define RED_DOT "COLOR_RGB(255, 0, 0), POINT_SIZE(160), BEGIN(POINTS), VERTEX2II(20, 20, 0, 0)"
#define ON_BLUE "CLEAR_COLOR_RGB(0, 0, 255), CLEAR(1, 1, 1), "

static const struct {
    const char *text;
    uint32_t background;
} dots[] = {
    {"cmd(" RED_DOT ");", 0},
    {"dl(" RED_DOT ");", 0},
    {"dl(" ON_BLUE RED_DOT ");", 0xFF},
    {"dl(JUMP(2), DISPLAY(), " ON_BLUE RED_DOT ");", 0xFF},
    {"dl(" ON_BLUE RED_DOT ", DISPLAY()); dl_swap();", 0xFF},
    {"dl(" ON_BLUE RED_DOT ", DISPLAY()); wr8(REG_DLSWAP, DLSWAP_FRAME);", 0xFF},
    {"cmd_dlstart(); cmd(" ON_BLUE RED_DOT ");", 0xFF},
    {"cmd(CMD_DLSTART, " ON_BLUE RED_DOT ", DISPLAY(), CMD_SWAP); cmd_memzero(0, 4);", 0xFF},
    {"cmd(" ON_BLUE "DISPLAY()); wait_ms(50); cmd(" RED_DOT "); wait_ms(50); cmd_memzero(0, 4);",
     0},
    {"cmd(" RED_DOT "); cmd_spinner(240, 136, 0, 0);", 0},
    {"wr32(RAM_DL, CLEAR(1, 1, 1)); wr32(RAM_DL + 4, COLOR_RGB(255, 0, 0));"
     "wr32(RAM_DL + 8, POINT_SIZE(160)); wr32(RAM_DL + 12, BEGIN(POINTS));"
     "wr32(RAM_DL + 16, VERTEX2II(20, 20, 0, 0)); wr32(RAM_DL + 20, DISPLAY());",
     0},
    {"boot(480, 272); cmd_dlstart(); cmd(" ON_BLUE RED_DOT ", DISPLAY()); cmd_swap();", 0xFF},
    {"screen only { cmd(" RED_DOT "); }", 0},
    {"chip(\"FT800\"); boot(480, 272); screen only { dl(" ON_BLUE RED_DOT "); }", 0xFF},
};

START_TEST(what_was_drawn_is_shown)
{
    expect_run(0, "", dots[_i].text);
    ck_assert_uint_eq(shell_pixel("t.png", 20, 20), 0xFF0000);
    ck_assert_uint_eq(shell_pixel("t.png", 479, 271), dots[_i].background);
}
END_TEST

START_TEST(a_script_that_boots_does_its_own_chores)
{
    expect_run(0, "never swaps in", "boot(480, 272); cmd_dlstart(); cmd(" ON_BLUE RED_DOT ");");
    ck_assert_uint_eq(shell_pixel("t.png", 20, 20), 0);
}
END_TEST

START_TEST(a_likely_slip_gets_a_note)
{
    expect_run(1, "sleeps until boot(width, height)", "chip(\"FT813\"); cmd(" RED_DOT ");");
    expect_run(0, "t.eve:2: VERTEX2II reaches only from 0 to 511, so 600 wraps to 88",
               "cmd(VERTEX2II(511, 0, 0, 0));\ncmd(VERTEX2II(600, 0, 0, 0));");
    expect_run(0, "", "boot(480, 272); cmd_dlstart(); cmd(" RED_DOT ", DISPLAY()); cmd_swap();");
    ck_assert(!shell_said("note"));
}
END_TEST

static const struct {
    const char *part;
    int width, height;
} panels[] = {{"FT800", 320, 240}, {"FT801", 512, 512}, {"FT810", 480, 272},  {"FT811", 800, 480},
              {"FT812", 800, 600}, {"FT813", 320, 480}, {"FT813", 1024, 600}, {"BT880", 480, 272}};

START_TEST(boot_suits_the_size)
{
    char text[256];
    snprintf(text, sizeof text,
             "chip(\"%s\"); boot(%d, %d); start = rd32(REG_FRAMES); wait_ms(1000);\n"
             "expect32(REG_FRAMES, start + 70, 22); dl(" ON_BLUE "DISPLAY()); dl_swap();",
             panels[_i].part, panels[_i].width, panels[_i].height);
    expect_run(0, "", text);
    ck_assert_uint_eq(shell_pixel("t.png", panels[_i].width - 1, panels[_i].height - 1), 0xFF);
}
END_TEST

START_TEST(spi_is_one_raw_transaction)
{
    shell_write("t.eve", "chip(\"FT812\"); spi(0, 0, 0); wait_ms(300); expect8(REG_ID, 0x7C);\n"
                         "spi(0x80, 0, 4, 0x11, 0x22); expect32(4, 0x2211);");
    shell_expect(0, "", "eveline run t.eve --headless --strict");
}
END_TEST

START_TEST(the_fifo_takes_more_than_it_holds)
{
    shell_expect(0, "", "seq 10000 12000 > data.bin");
    expect_run(0, "",
               "chip(\"FT800\"); boot(480, 272); cmd_memwrite(0, 12006); cmd_file(\"data.bin\");\n"
               "cmd_memwrite(12008, 4); cmd(7); finish();\n"
               "expect32(0, 0x30303031); expect32(12002, 0x0A303030); expect32(12008, 7);");
}
END_TEST

START_TEST(a_fault_drops_the_rest)
{
    expect_run(1, "t.eve:2: error[corrupt-data]",
               "boot(480, 272);\ncmd_inflate(64); cmd(-1);\n"
               "repeat (2000) { cmd_memset(0, 1, 4); } finish(); expect8(0, 0);");
    ck_assert(!shell_said("expected") && !shell_said("taken nothing"));
}
END_TEST

START_TEST(a_stuck_coprocessor_stops_the_script)
{
    shell_write("t.eve", "boot(480, 272); cmd_dlstart(); cmd(CLEAR(1, 1, 1)); cmd_calibrate();\n"
                         "finish();");
    shell_expect(1, "t.eve:2:1: error: the coprocessor has taken nothing for 10 s; CMD_CALIBRATE",
                 "eveline run t.eve --headless");
    shell_expect(0, "", "eveline run t.eve --headless --auto-calibrate");
}
END_TEST

static const struct {
    const char *text, *said;
} misses[] = {
    {"wr8(0, 10); expect8(0, 12, 2); expect8(0, 13, 2);",
     "1:32: error: expected 13 (0xD) at 0x000000, but found 10 (0xA)"},
    {"wr16(0, -2); expect16(0, -2); expect16(0, 0xFF);", "1:31: error: expected 255"},
    {"repeat (9999) { expect8(0, 1); }", "only the first 100 are shown"},
    {"expect8(0, 1); expect32(0, 2);", "1:16: error: expected 2"},
    {"cmd(TAG(1)); expect_dl(CLEAR(1, 1, 1), TAG(2));", "word 1 of the display list is TAG(1)"},
    {"cmd(TAG(1)); expect_dl(CLEAR(1, 1, 1));",
     "expected 1 words in the display list, but found 2"},
    {"cmd_regread(REG_HSIZE); expect_result(480); expect_result(481);", "1:59: error: this result"},
    {"cmd_loadidentity(); cmd_getmatrix(); expect_matrix(65536, 0, 0, 0, 1, 0);", "is 65536"},
};

START_TEST(an_unmet_expectation_fails_the_run)
{
    expect_run(1, misses[_i].said, misses[_i].text);
}
END_TEST

START_TEST(touches_reach_the_chip)
{
    expect_run(0, "",
               "cmd(TAG(9)); cmd_button(10, 10, 80, 40, 27, 0, \"OK\");\n"
               "touch(0, 50, 30); wait_ms(100); expect8(REG_TOUCH_TAG, 9);\n"
               "release(0); wait_ms(100); expect8(REG_TOUCH_TAG, 0);");
}
END_TEST

#define MENU                                                                                       \
    "visits = 0;\n"                                                                                \
    "screen red { cmd(CLEAR_COLOR_RGB(255, 0, 0)); show(frame); on_tap(1, green); }\n"             \
    "screen green { visits = visits + 1; cmd(CLEAR_COLOR_RGB(0, visits, 0)); show(frame);\n"       \
    "               on_tap(1, red); on_tap(2, green); }\n"                                         \
    "screen frame { cmd(CLEAR(1, 1, 1), TAG(1)); cmd_button(0, 0, 99, 99, 27, 0, \"1\");\n"        \
    "               cmd(TAG(2)); cmd_button(100, 0, 99, 99, 27, 0, \"2\"); }\n"
#define PRESS(x) "touch(0, " #x ", 50); wait_ms(60);"
#define TAP(x) PRESS(x) "release(0); wait_ms(60);"

static const struct {
    const char *text;
    uint32_t color;
} journeys[] = {
    {MENU, 0xFF0000},
    {MENU TAP(50), 0x000100},
    {MENU TAP(50) TAP(50), 0xFF0000},
    {MENU TAP(50) TAP(150) TAP(150), 0x000300},
    {MENU TAP(50) TAP(50) TAP(150), 0xFF0000},
    {MENU PRESS(50), 0xFF0000},
    {MENU PRESS(50) TAP(300), 0xFF0000},
    {MENU "show(green);", 0x000100},
};

START_TEST(taps_lead_from_screen_to_screen)
{
    expect_run(0, "", journeys[_i].text);
    ck_assert_uint_eq(shell_pixel("t.png", 400, 200), journeys[_i].color);
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_loop_test(tests, what_was_drawn_is_shown, 0, COUNT_OF(dots));
    tcase_add_test(tests, a_script_that_boots_does_its_own_chores);
    tcase_add_test(tests, a_likely_slip_gets_a_note);
    tcase_add_loop_test(tests, boot_suits_the_size, 0, COUNT_OF(panels));
    tcase_add_test(tests, spi_is_one_raw_transaction);
    tcase_add_test(tests, the_fifo_takes_more_than_it_holds);
    tcase_add_test(tests, a_fault_drops_the_rest);
    tcase_add_test(tests, a_stuck_coprocessor_stops_the_script);
    tcase_add_loop_test(tests, an_unmet_expectation_fails_the_run, 0, COUNT_OF(misses));
    tcase_add_test(tests, touches_reach_the_chip);
    tcase_add_loop_test(tests, taps_lead_from_screen_to_screen, 0, COUNT_OF(journeys));
}
