/* `eveline test` */
#include "tests/support/shell.h"

#include <signal.h>
#include <stdio.h>

#define PUPPET BINARY_DIR "/tests/puppet"
#define PASSES "expect8(0, 0);"
#define FAILS "expect8(0, 1);"
#define PICTURE(text) "cmd_text(9, 9, 28, 0, \"" text "\"); expect_frame(\"golden/a.png\");"

static void write_puppet_test(const char *mode)
{
    char path[64], text[1024];
    snprintf(path, sizeof path, "%s.eve", mode);
    snprintf(text, sizeof text, "firmware(\"%s\", \"%s\");\nwait_for(\"Button\");", PUPPET, mode);
    shell_write(path, text);
}

START_TEST(tests_are_found_once_each_and_named_from_their_shared_folder)
{
    shell("mkdir -p t/sub t/.hidden u && touch t/b.eve t/sub/a.eve t/.hidden/c.eve t/d.txt u/e.eve"
          " && ln -s .. t/sub/loop");
    shell_expect(0, "", "eveline test --list t ./t/b.eve");
    ck_assert_str_eq(shell_output(), "b\nsub/a\n");
    shell_expect(0, "", "eveline test --list u t/sub/a.eve");
    ck_assert_str_eq(shell_output(), "t/sub/a\nu/e\n");
}
END_TEST

START_TEST(a_filter_is_a_part_of_the_name_or_a_pattern)
{
    shell("touch menu-open.eve menu-close.eve open-door.eve");
    shell_expect(0, "2 passed, 0 failed", "eveline test . --filter open");
    shell_expect(0, "[1/1] ok   menu-open (", "eveline test . --filter '*open'");
    shell_expect(1, "no tests were found", "eveline test . --filter window");
}
END_TEST

START_TEST(no_tests_fail_and_bad_usage_is_told_apart)
{
    shell_expect(1, "no tests were found", "eveline test .");
    shell_write("a.eve", PASSES);
    shell_expect(2, "cannot read absent: No such file", "eveline test . absent");
    shell_expect(2, "name the tests", "eveline test");
    shell_expect(2, "--jobs needs a whole number", "eveline test . --jobs 0");
    shell_expect(2, "use 'eveline run'", "eveline test . --duration 1s");
    shell_expect(2, "cannot write a.eve/x.xml", "eveline test . --junit a.eve/x.xml");
}
END_TEST

START_TEST(a_failure_or_a_broken_script_does_not_stop_the_rest)
{
    shell_write("a.eve", FAILS);
    shell_write("c.eve", PASSES);
    shell_expect(1, "1 passed, 1 failed", "eveline test . --jobs 1");
    ck_assert(shell_said("[1/2] FAIL a (") && shell_said("[2/2] ok   c ("));
    ck_assert(shell_said("a.eve:1:"));
    shell_write("b.eve", "expect8(");
    shell_expect(2, "1 passed, 2 failed", "eveline test .");
}
END_TEST

START_TEST(an_update_says_which_goldens_it_wrote)
{
    shell_write("a.eve", PICTURE("one"));
    shell_expect(1, "the golden is missing", "eveline test .");
    shell_expect(0, "created golden/a.png\n", "eveline test . --update");
    shell_expect(0, "1 passed, 0 failed in", "eveline test . --update");
    shell_write("a.eve", PICTURE("two"));
    shell_expect(0, "changed golden/a.png: ", "eveline test . --update");
    ck_assert(shell_said("1 golden written"));
}
END_TEST

START_TEST(the_pictures_of_a_failure_go_once_it_is_mended)
{
    shell_write("a.eve", PICTURE("one"));
    shell_expect(0, "", "eveline test . --update && test ! -e eveline-results");
    shell_write("a.eve", PICTURE("two"));
    shell_expect(1, "eveline-results/a/a.difference.png", "eveline test .");
    shell_expect(0, "a.actual.png\na.difference.png\na.expected.png\n", "ls eveline-results/a");
    shell_write("a.eve", PICTURE("one"));
    shell_expect(0, "", "touch eveline-results/a/mine.png && eveline test .");
    shell("ls eveline-results/a");
    ck_assert_str_eq(shell_output(), "mine.png\n");
}
END_TEST

START_TEST(a_diagnostic_is_shown_and_fails_only_under_strict)
{
    shell_write("a.eve", "chip(\"FT812\"); wr8(REG_PCLK, 5);");
    shell_expect(0, "[chip-asleep]", "eveline test . --report r");
    shell_expect(0, "", "grep -A3 'class=.finding.*chip-asleep' r/index.html | grep cure:");
    shell_expect(1, "s): a.eve:1: ", "eveline test . --strict");
    shell_expect(0, "", "eveline test . --strict --silence chip-asleep");
}
END_TEST

START_TEST(firmware_that_ends_badly_fails_its_own_test_with_the_reason)
{
    static const char *const modes[] = {"crash", "abrupt", "fail", "once", "well"};
    for (size_t i = 0; i < sizeof modes / sizeof *modes; i++)
        write_puppet_test(modes[i]);
    shell_write("absent.eve", "firmware(\"nothing\");");
    shell_write("idle.eve", "firmware(\"/bin/sh\", \"-c\", \"exit 0\");");
    shell_expect(1, "2 passed, 5 failed", "ASAN_OPTIONS=handle_segv=0 eveline test .");
    ck_assert(shell_said("the firmware crashed: signal 11"));
    ck_assert(shell_said("abruptly before the script had finished"));
    ck_assert(shell_said("the firmware exited with status 3"));
    ck_assert(shell_said("./nothing"));
    ck_assert(shell_said("without ever reaching the chip"));
}
END_TEST

/* Both tests are stopped whatever the machine's speed, so only that is asserted. */
START_TEST(firmware_that_hangs_is_stopped_with_all_that_it_started)
{
    write_puppet_test("deaf");
    shell_write("a.eve", "firmware(\"/bin/sh\", \"-c\", \"flock lock sleep 500 & wait\");");
    shell_expect(1, "0 passed, 2 failed", "eveline test . --timeout 1");
    ck_assert(shell_said("timed out: the firmware hung"));
    shell_expect(0, "", "flock -w 100 lock true");
}
END_TEST

/* Each firmware opens one end of a pipe, which blocks until the other has opened its own. */
START_TEST(tests_run_side_by_side)
{
    shell_write("a.eve", "firmware(\"/bin/sh\", \"-c\", \": < pipe; exec '" PUPPET "'\");");
    shell_write("b.eve", "firmware(\"/bin/sh\", \"-c\", \": > pipe; exec '" PUPPET "'\");");
    shell_expect(0, "2 passed", "mkfifo pipe && eveline test . --jobs 2 --timeout 200");
}
END_TEST

START_TEST(an_interrupt_stops_the_tests_and_leaves_no_files)
{
    shell_write("a.eve",
                "firmware(\"/bin/sh\", \"-c\", \"flock lock sh -c ': > pipe; sleep 500'\");");
    shell("mkfifo pipe && mkdir tmp");
    pid_t runner = shell_start("env TMPDIR=tmp eveline test . --timeout 500 --junit j.xml");
    shell("cat pipe");
    ck_assert_int_eq(shell_stop(runner, SIGTERM), 128 + SIGTERM);
    shell_expect(0, "", "flock -w 100 lock true && rmdir tmp && test ! -e j.xml");
}
END_TEST

START_TEST(a_program_on_the_command_line_takes_the_place_of_the_named_one)
{
    shell_write("a.eve", "firmware(\"elsewhere\", \"calibrate\"); answer_calibration();");
    shell_write("b.eve", "wait_for(\"Button\");");
    shell_expect(0, "2 passed", "eveline test . -- '" PUPPET "'");
}
END_TEST

START_TEST(a_flood_of_output_is_cut_in_the_middle)
{
    shell_write("a.eve", "firmware(\"" PUPPET "\", \"flood\"); wait_for(\"Absent\");");
    shell_expect(1, "", "eveline test . > log");
    shell_expect(0, "", "grep 'FAIL.*Absent' log && grep 'line 0 ' log && grep 'line 99999 ' log");
    shell_expect(0, "bytes are left out", "! grep -e 'line 50000 ' -e '\033' log && grep left log");
}
END_TEST

START_TEST(the_junit_file_counts_each_verdict)
{
    shell_write("a.eve", PASSES);
    shell_write("b.eve", PICTURE("one"));
    shell_write("c.eve", "?");
    shell_expect(2, "", "eveline test . --junit new/j.xml");
    shell_expect(0, "<testsuite name=\"eveline\" tests=\"3\" failures=\"1\" errors=\"1\"",
                 "cat new/j.xml");
    ck_assert(shell_said("<failure message=\"golden/a.png: the golden is missing"));
    ck_assert(shell_said("<error message=\""));
    ck_assert(shell_said("[[ATTACHMENT|eveline-results/b/a.actual.png]]"));
}
END_TEST

START_TEST(names_and_strings_stay_text)
{
    shell_write("<i>&\"'\x01\xFF\xC3\xA9\xED\xA0\x80.eve",
                "cmd_text(0, 0, 28, 0, \"<i>]]>\"); expect_frame(\"<i>.png\");"
                "expect_visible(\"</pre><i>\");");
    shell_expect(1, "", "eveline test . --junit j.xml --report r");
#define BAD "\xEF\xBF\xBD"
    shell_expect(0, "&lt;i&gt;&amp;&quot;&#39;" BAD BAD "\xC3\xA9" BAD BAD BAD, "grep -h amp %s",
                 _i ? "j.xml" : "r/index.html");
    shell_expect(1, "", "LC_ALL=C grep -a -e '<i>' -e ']]>' -e '\x01' -e '\xFF' %s",
                 _i ? "j.xml" : "r/index.html");
}
END_TEST

START_TEST(the_report_holds_its_pictures_and_is_the_same_each_time)
{
    shell_write("a.eve", PICTURE("one"));
    shell_expect(0, "", "eveline test . --update");
    shell_write("a.eve", PICTURE("two"));
    shell_expect(1, "report: r/index.html", "eveline test . --report r");
    shell_expect(0, "",
                 "for kind in expected actual difference; do"
                 " sed -n \"s/.*alt=.$kind.*base64,\\([^\\\"]*\\).*/\\1/p\" r/index.html |"
                 " base64 -d | cmp - r/a/a.$kind.png || exit; done");
    shell_expect(0, "", "mv r first; eveline test . --report r; diff -r first r");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_test(tests, tests_are_found_once_each_and_named_from_their_shared_folder);
    tcase_add_test(tests, a_filter_is_a_part_of_the_name_or_a_pattern);
    tcase_add_test(tests, no_tests_fail_and_bad_usage_is_told_apart);
    tcase_add_test(tests, a_failure_or_a_broken_script_does_not_stop_the_rest);
    tcase_add_test(tests, an_update_says_which_goldens_it_wrote);
    tcase_add_test(tests, the_pictures_of_a_failure_go_once_it_is_mended);
    tcase_add_test(tests, a_diagnostic_is_shown_and_fails_only_under_strict);
    tcase_add_test(tests, firmware_that_ends_badly_fails_its_own_test_with_the_reason);
    tcase_add_test(tests, firmware_that_hangs_is_stopped_with_all_that_it_started);
    tcase_add_test(tests, tests_run_side_by_side);
    tcase_add_test(tests, an_interrupt_stops_the_tests_and_leaves_no_files);
    tcase_add_test(tests, a_program_on_the_command_line_takes_the_place_of_the_named_one);
    tcase_add_test(tests, a_flood_of_output_is_cut_in_the_middle);
    tcase_add_test(tests, the_junit_file_counts_each_verdict);
    tcase_add_loop_test(tests, names_and_strings_stay_text, 0, 2);
    tcase_add_test(tests, the_report_holds_its_pictures_and_is_the_same_each_time);
}
