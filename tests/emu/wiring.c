/* Boards that public drivers were written for, and their mistakes. */
#include "tests/support/shell.h"

static const char white_without_disp[] = "boot(480, 272);\n"
                                         "wr8(REG_GPIO, 0); wr8(REG_PWM_DUTY, 0);\n"
                                         "dl(CLEAR_COLOR_RGB(255, 255, 255), CLEAR(1, 1, 1));\n"
                                         "dl(DISPLAY()); dl_swap(); wait_ms(2000);\n";

START_TEST(a_panel_that_is_always_lit_needs_neither_disp_nor_backlight)
{
    shell_write("a.eve", white_without_disp);
    shell_expect(1, "--always-lit", "eveline run a.eve --headless --strict --panel --png a.png");
    ck_assert_uint_eq(shell_pixel("a.png", 9, 9), 0);
    shell_expect(0, "", "eveline run a.eve --headless --strict --panel --png a.png --always-lit");
    ck_assert_uint_eq(shell_pixel("a.png", 9, 9), 0xFFFFFF);
}
END_TEST

START_TEST(a_write_that_laps_an_empty_fifo_is_explained_as_such)
{
    static const char words[4100];
    shell_write_bytes("words", words, sizeof words);
    shell_write("a.eve", "boot(480, 272); wr_file(RAM_CMD, \"words\");");
    shell_expect(1, "overwrites its own commands", "eveline run a.eve --headless --strict");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_test(tests, a_panel_that_is_always_lit_needs_neither_disp_nor_backlight);
    tcase_add_test(tests, a_write_that_laps_an_empty_fifo_is_explained_as_such);
}
