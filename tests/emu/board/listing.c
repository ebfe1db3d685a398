#include "tests/support/shell.h"

static void write_script(void)
{
    shell_write("s.eve", "boot(480, 272); cmd_dlstart();\n"
                         "cmd(CLEAR(1, 1, 1), TAG(4));\n"
                         "cmd_text(10, 100, 28, 0, \"a\\\"b\"); cmd_text(10, 200, 28, 0, \"c\");\n"
                         "cmd(DISPLAY()); cmd_swap();\n");
}

START_TEST(words_are_grouped_by_what_wrote_them)
{
    shell_expect(0,
                 "FIFO at s.eve:2, 2 words\n"
                 "     0  26000007  CLEAR(1, 1, 1)\n"
                 "     1  03000004  TAG(4)\n\n"
                 "CMD_TEXT \"a\\\"b\" at s.eve:3, ",
                 "eveline list s.eve");
    ck_assert(shell_said("CMD_TEXT \"c\" at s.eve:3, ") && shell_said("CMD_TEXT, in 2 groups"));
    ck_assert(shell_said("     3  FIFO, in 2 groups\n"));
}
END_TEST

START_TEST(the_costliest_lines_come_first)
{
    shell_expect(0, "lines 100 to 124",
                 "eveline list s.eve | grep -A1 '^Costliest.* 2740, and 0 '");
}
END_TEST

/* CMake has an independent parser of JSON from version 3.19 on. */
START_TEST(the_json_parses)
{
    shell_write("check.cmake", "file(READ list.json list)\n"
                               "string(JSON text GET ${list} groups 1 strings 0)\n"
                               "string(JSON line GET ${list} groups 1 line)\n"
                               "string(JSON file GET ${list} groups 1 file)\n"
                               "string(JSON word GET ${list} groups 0 words 1 text)\n"
                               "string(JSON first GET ${list} costliest_lines 0 first)\n"
                               "message(\"${text} ${file}:${line} ${word} ${first}\")\n");
    shell_expect(0, "a\"b \xC3\xA9\\.eve:3 TAG(4) 100",
                 "mv s.eve '\xC3\xA9\\.eve' && eveline list --json *.eve > list.json && "
                 "'" CMAKE_COMMAND "' -P check.cmake");
}
END_TEST

START_TEST(a_program_is_stopped_and_its_output_kept_apart)
{
    shell_expect(0, "idling",
                 "echo first > out; eveline list -- " BINARY_DIR
                 "/tests/test_firmware idle >> out");
    shell_expect(0, "first\nFT813, 480x272: 3 of 2048 words\n\nhost, 3 words\n", "cat out");
}
END_TEST

START_TEST(a_trace_has_the_list_of_its_run)
{
    shell_expect(0, "CMD_TEXT \"c\", ",
                 "eveline run s.eve --headless --record t && eveline list t");
}
END_TEST

START_TEST(a_chip_without_a_frame_has_no_list)
{
    shell_write("s.eve", "chip(\"FT812\"); spi(0x42, 0, 0);");
    shell_expect(1, "it is not awake", "eveline list s.eve");
    shell_expect(2, "name one script", "eveline list");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_checked_fixture(tests, write_script, NULL);
    tcase_add_test(tests, words_are_grouped_by_what_wrote_them);
    tcase_add_test(tests, the_costliest_lines_come_first);
    tcase_add_test(tests, the_json_parses);
    tcase_add_test(tests, a_program_is_stopped_and_its_output_kept_apart);
    tcase_add_test(tests, a_trace_has_the_list_of_its_run);
    tcase_add_test(tests, a_chip_without_a_frame_has_no_list);
}
