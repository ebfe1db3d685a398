/* A script that cannot run is refused with its place and cause, also past each limit. */
#include "tests/tools/script/common.h"

static const struct {
    const char *text, *said;
} mistakes[] = {
    {"\n  cmd_txet(1);", "t.eve:2:3: error: unknown name 'cmd_txet'; did you mean 'cmd_text'?"},
    {"/* \303\251 */ cmd(OPT_CENTRE);", "t.eve:1:13: error: unknown name 'OPT_CENTRE'; did you "
                                        "mean 'OPT_CENTER'?"},
    {"wr8(EVE_REG_PCLK, 1);", "did you mean 'REG_PCLK'?"},
    {"const WIDTH = 1; wr8(0, WIDHT);", "did you mean 'WIDTH'?"},
    {"chip(\"FT821\");", "1:6: error: there is no part 'FT821'"},
    {"chip(\"FT800\"); wr8(REG_CMDB_WRITE, 0);", "the FT800 has no REG_CMDB_WRITE"},
    {"finish()\nfinish();", "1:9: error: expected ';'"},
    {"wr8(1);", "too few arguments for wr8(address, value)"},
    {"cmd_text(1, 1, 28, \"a\");", "cmd_text takes 4 numbers before its string, not 3"},
    {"cmd_loadimage(0, 0, \"a.png\");", "follows it with cmd_file"},
    {"expect_text(\"440 Hz\");", "use expect_visible()"},
    {"expect_frame(\"t.eve\");", "1:14: error: this names a golden picture"},
    {"delay(5);", "did you mean 'wait_ms'?"},
    {"x = 1; x++;", "scripts have no '++'"},
    {"cmd_swap(1);", "too many arguments"},
    {"cmd(CLEAR(1, 1));", "CLEAR takes 3 arguments, not 2"},
    {"CLEAR(1, 1, 1);", "send it with cmd(CLEAR(...))"},
    {"cmd_text(1, 1, 28, 0, 5);", "expected a string"},
    {"cmd_text(1, 1, 28, 0, \"open);", "1:23: error: this is never closed"},
    {"cmd_text(1, 1, 28, 0, \"20 \302\260C\");", "(U+00B0) is not ASCII"},
    {"cmd_text(1, 1, 28, 0, \"20 \260C\");", "byte 0xB0 is not UTF-8"},
    {"/* open", "this comment is never closed"},
    {"#define A 1", "no preprocessor"},
    {"for (;;) {}", "repeat (i, 10)"},
    {"wr8(0, 1.5);", "only integers"},
    {"wr8(0, 09);", "a leading 0 makes it octal"},
    {"const A = 1; A = 2;", "'A' is a constant"},
    {"repeat (i, 2) {} wr8(0, i);", "unknown name 'i'"},
    {"repeat (2) {", "1:12: error: this '{' is never closed"},
    {"cmd_file(\"gone.bin\");", "1:10: error: cannot read 'gone.bin': No such file"},
    {"screen home { on_tap(1, hmoe); }", "there is no screen 'hmoe'; did you mean 'home'?"},
    {"on_tap(1, a); screen a {}", "belongs inside"},
    {"screen a { expect8(0, 0); }", "a screen only draws"},
    {"screen a { show(a); }", "does 'a' show itself?"},
    {"screen a { show(b); } const N = 1; screen b { wr8(0, N); }",
     "1:54: error: this has no value"},
    {"firmware(\"p\"); wr8(0, 0);", "1:16: error: only firmware can do this"},
    {"repeat (i, 2) { wr8(0, 1 / (1 - i)); }", "1:26: error: division by zero"},
    {"wr8(0, 1 << 64);", "cannot shift by 64 bits"},
    {"wr8(0x400000, 0);", "an address must be from 0 to 4194303"},
    {"chip(\"FT800\"); boot(800, 480);", "the width must be from 1 to 512, not 800"},
    {"touch(5, 0, 0);", "the finger must be from 0 to 4"},
    {"spi(256);", "a byte must be"},
    {"wait_ms(-1);", "a wait in ms must be from 0 to 3600000"},
    {"repeat (-1) {}", "cannot repeat -1 times"},
    {"repeat (1000001) {}", "at most 1000000 times"},
    {"repeat (1001) { repeat (1000) {} }", "1:25: error: a loop may run at most"},
    {"screen a { repeat (5000) { show(b); } } screen b {}", "at most 4096 times"},
};

START_TEST(a_mistake_is_named)
{
    expect_run(2, mistakes[_i].said, mistakes[_i].text);
}
END_TEST

START_TEST(the_line_is_shown_with_a_caret)
{
    expect_run(2, "      2 |  wr8(0, x);\n        |         ^\n", "\n\twr8(0, x);\n");
}
END_TEST

/* Each line prints a script. */
#define TIMES(count, text) "yes '" text "' | head -n " #count
static const struct {
    const char *maker, *said;
} excesses[] = {
    {"head -c 5000000 /dev/zero", "at most 4 MiB"},
    {"head -c 100 /dev/zero", "holds zero bytes"},
    {"printf '\\377\\376\\000\\330a'", "starts like UTF-16"},
    {"echo 'a ='; " TIMES(500000, "("), "nested more than 64 deep"},
    {"echo 'a ='; " TIMES(500000, "~"), "nested more than 64 deep"},
    {"echo 'a ='; " TIMES(500000, "1?1:"), "nested more than 64 deep"},
    {"echo 'a ='; " TIMES(500000, "1+"), "more than 1000 operators"},
    {TIMES(100000, "repeat(1){"), "nested more than 64 deep"},
    {"seq -f 'a%.0f = 1;' 5000", "at most 4096 names"},
    {"seq -f 'screen a%.0f {}' 5000", "at most 4096 screens"},
    {"echo 'cmd_file(\"/dev/zero\");'", "exceed 256 MiB"},
};

START_TEST(a_limit_is_named)
{
    shell_expect(2, excesses[_i].said, "(%s) > t.eve; ulimit -s 2048; eveline run t.eve --headless",
                 excesses[_i].maker);
}
END_TEST

/* Long enough that work which grows with the square of the size would end in a time-out. */
START_TEST(a_script_of_the_largest_size_runs)
{
    shell_expect(0, "",
                 "(echo 'a=0;'; %s; echo 'wr32(0, a); expect32(0, 210000);') > t.eve; "
                 "eveline run t.eve --headless",
                 TIMES(210000, "a=a+1+0+0+0+0+0+0;"));
}
END_TEST

START_TEST(a_script_within_the_limits_runs)
{
    shell_expect(0, "",
                 "(echo 'sum = 0;'; %s; echo 'sum = sum'; %s; echo ';'; %s; "
                 "echo 'repeat (1000000) { sum = sum + 1; } wr32(0, sum); expect32(0, 1000990);')"
                 " > t.eve; ulimit -s 2048; eveline run t.eve --headless",
                 TIMES(60, "repeat(1){"), TIMES(990, "+1"), TIMES(60, "}"));
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_loop_test(tests, a_mistake_is_named, 0, COUNT_OF(mistakes));
    tcase_add_test(tests, the_line_is_shown_with_a_caret);
    tcase_add_loop_test(tests, a_limit_is_named, 0, COUNT_OF(excesses));
    tcase_add_test(tests, a_script_of_the_largest_size_runs);
    tcase_add_test(tests, a_script_within_the_limits_runs);
}
