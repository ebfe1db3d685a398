/* The command line: help, misuse, exit statuses and colour. */
#include "tests/tools/script/common.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const struct {
    const char *words;
    int status;
    const char *said;
} lines[] = {
    {"--version", 0, "eveline " VERSION "\n"},
    {"parts", 0, "FT801  FT80x    256 KiB        512 px  18-bit  capacitive"},
    {"help run", 0, "--headless"},
    {"", 2, "Commands:"},
    {"rnu", 2, "did you mean 'run'?"},
    {"t.eve", 2, "as in 'eveline run t.eve'"},
    {"run", 2, "name a script"},
    {"run t.eve t.eve", 2, "one file at a time"},
    {"run t.eve -- true", 2, "goes with --script"},
    {"run gone.eve", 2, "gone.eve: error: cannot read the script: No such file"},
    {"run .", 2, "Is a directory"},
    {"run t.eve --hedless", 2, "did you mean '--headless'?"},
    {"run t.eve --chip FT8122", 2, "did you mean 'FT812'?"},
    {"run -- ./gone", 2, "./gone"},
    {"export t.eve -o t.h", 2, "did you mean '--output'?"},
    {"export t.eve --output", 2, "--output needs a value"},
    {"export t.eve --display-list=1", 2, "--display-list takes no value"},
    {"export t.eve > /dev/full", 2, "cannot write to standard output"},
    {"test t.eve --png t.png", 2, "--png does not go with 'eveline test'"},
    {"replay t.trace --sd=card", 2, "--sd does not go with 'eveline replay'"},
    {"test --help | grep -c -e --list -e --png", 0, "1\n"},
    {"run --png t.eve", 2, "--png t.eve would replace a script"},
    {"test --junit *.eve", 2, "--junit t.eve would replace a script"},
    {"run t.eve --json", 2, "--json goes with --listing"},
    {"run t.eve --panel", 2, "there is no --png"},
    {"run -- true --headless", 0, "--headless comes after '--'"},
    {"run blink.ino", 2, "'eveline-sketch' builds and runs"},
    {"run -- t.eve", 2, "a script goes without it"},
    {"--headless run t.eve", 2, "a command must come before --headless"},
    {"run t.eve --chip BT815", 2, "BT815 to BT818 are not emulated"},
    {"test t.eve /bin/sh", 2, "a program goes after '--'"},
    {"run t.eve", 0, "running headless"},
    {"run --headless --chip=ft800 t.eve", 0, ""},
};

START_TEST(a_line_gets_its_answer)
{
    shell_write("t.eve", "cmd_text(9, 9, 28, 0, \"Hello\");");
    shell_expect(lines[_i].status, lines[_i].said, "eveline %s", lines[_i].words);
}
END_TEST

START_TEST(only_strict_fails_on_a_warning)
{
    shell_write("t.eve", "chip(\"FT812\");\nwr16(REG_HSIZE, 800);");
    shell_expect(0, "t.eve:2: warning[chip-asleep]", "eveline run t.eve --headless");
    shell_expect(1, "warning[chip-asleep]", "eveline run t.eve --headless --strict");
}
END_TEST

START_TEST(a_duration_ends_a_script)
{
    shell_write("t.eve", "repeat (i, 255) { cmd(CLEAR_COLOR_RGB(0, 0, i), CLEAR(1, 1, 1));"
                         "wait_ms(1000); }");
    shell_expect(0, "", "eveline run t.eve --headless --duration 3.5s --png t.png");
    ck_assert_uint_eq(shell_pixel("t.png", 0, 0), 3);
}
END_TEST

START_TEST(a_long_run_mentions_the_duration)
{
    shell_write("t.eve", "wait_ms(121000);");
    shell_expect(0, "still running after 120 s", "eveline run t.eve --headless");
    shell_expect(0, "", "eveline run t.eve --headless --duration 3min");
    ck_assert(!shell_said("still running"));
}
END_TEST

START_TEST(an_expectation_that_is_cut_off_fails)
{
    shell_write("t.eve", "wait_ms(1000);\nexpect8(0, 0); wait_ms(1000);");
    shell_expect(1, "t.eve:2:1: error: the run ended before this was checked",
                 "eveline run t.eve --headless --duration 500ms");
    shell_expect(0, "", "eveline run t.eve --headless --duration 1500ms");
}
END_TEST

#define COMMANDS "$(eveline --help | sed -n '/^Commands:/,/^$/s/^  \\([a-z]*\\) .*/\\1/p')"

START_TEST(each_command_has_help_that_fits_a_terminal)
{
    shell_expect(0, "Usage: eveline export",
                 "for c in " COMMANDS "; do eveline $c --help > help || exit 1; "
                 "grep \"^Usage: eveline $c\" help && ! grep '.\\{81\\}' help || exit 1; done");
}
END_TEST

START_TEST(the_man_page_is_up_to_date)
{
    ck_assert_msg(
        shell("cd \"$SOURCE\" && sh tools/cli/manual.sh eveline | cmp - docs/eveline.1") == 0,
        "run: sh tools/cli/manual.sh build/eveline > docs/eveline.1");
}
END_TEST

/* Whether an error that goes to a terminal has an escape sequence in it. */
static bool is_colored(const char *environment)
{
    int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    ck_assert(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
    shell_expect(2, "", "%s eveline run gone.eve 2> %s", environment, ptsname(terminal));
    char text[256] = "";
    ck_assert_int_gt(read(terminal, text, sizeof text - 1), 0);
    close(terminal);
    return strchr(text, '\033');
}

START_TEST(color_is_for_terminals_that_want_it)
{
    ck_assert(is_colored("TERM=xterm"));
    ck_assert(!is_colored("TERM=xterm NO_COLOR=1"));
    shell_expect(2, "error", "TERM=xterm eveline run gone.eve");
    ck_assert(!shell_said("\033"));
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_loop_test(tests, a_line_gets_its_answer, 0, COUNT_OF(lines));
    tcase_add_test(tests, only_strict_fails_on_a_warning);
    tcase_add_test(tests, a_duration_ends_a_script);
    tcase_add_test(tests, a_long_run_mentions_the_duration);
    tcase_add_test(tests, an_expectation_that_is_cut_off_fails);
    tcase_add_test(tests, each_command_has_help_that_fits_a_terminal);
    tcase_add_test(tests, the_man_page_is_up_to_date);
    tcase_add_test(tests, color_is_for_terminals_that_want_it);
}
