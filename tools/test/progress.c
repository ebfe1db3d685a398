/* What `eveline test` prints. */
#include "emu/board/report.h"
#include "tools/test/markup.h"
#include "tools/test/suite.h"

#include <string.h>

static void print_codes(const char *output)
{
    finding found;
    while (suite_next_finding(&output, &found)) {
        printf(" %s[", report_ink(stdout, INK_YELLOW));
        markup_write(stdout, MARKUP_TERMINAL, found.code, (size_t)found.code_length);
        printf("]%s", report_ink(stdout, INK_PLAIN));
    }
}

void progress_print_test(const test_case *test, size_t done, size_t count)
{
    bool passed = test->verdict == TEST_PASSED;
    printf("[%*zu/%zu] %s%s%s ", snprintf(NULL, 0, "%zu", count), done, count,
           report_ink(stdout, passed ? INK_GREEN : INK_RED), passed ? "ok  " : "FAIL",
           report_ink(stdout, INK_PLAIN));
    markup_print(stdout, MARKUP_TERMINAL, "%s", test->name);
    printf(" (%.2f s)", (double)test->milliseconds / 1000);
    if (passed)
        print_codes(test->output);
    else
        markup_print(stdout, MARKUP_TERMINAL, ": %s", test->reason);
    putchar('\n');
    fflush(stdout);
}

static void print_output(const test_case *test)
{
    size_t length = strlen(test->output);
    if (!length)
        return;
    printf("\n%s", report_ink(stdout, INK_BOLD));
    markup_print(stdout, MARKUP_TERMINAL, "---- %s ----", test->name);
    printf("%s\n", report_ink(stdout, INK_PLAIN));
    markup_write(stdout, MARKUP_TERMINAL, test->output, length);
    if (test->output[length - 1] != '\n')
        putchar('\n');
}

static size_t print_written(const test_case *test)
{
    size_t count = 0;
    journal_entry entry;
    for (size_t offset = 0; suite_next_entry(test, &offset, &entry);) {
        if (entry.kind == JOURNAL_CREATED)
            markup_print(stdout, MARKUP_TERMINAL, "created %s\n", entry.golden);
        else if (entry.kind == JOURNAL_CHANGED)
            markup_print(stdout, MARKUP_TERMINAL, "changed %s: %s\n", entry.golden, entry.detail);
        else
            continue;
        count++;
    }
    return count;
}

void progress_print_summary(const test_suite *suite)
{
    size_t passed = suite_count(suite, TEST_PASSED), written = 0;
    for (size_t i = 0; i < suite->count; i++)
        if (suite->tests[i].verdict != TEST_PASSED)
            print_output(&suite->tests[i]);
    putchar('\n');
    for (size_t i = 0; i < suite->count; i++)
        written += print_written(&suite->tests[i]);
    printf("%s%zu passed, %zu failed%s",
           report_ink(stdout, passed == suite->count ? INK_GREEN : INK_RED), passed,
           suite->count - passed, report_ink(stdout, INK_PLAIN));
    if (written)
        printf(", %zu golden%s written", written, written == 1 ? "" : "s");
    printf(" in %.2f s\n", (double)suite->milliseconds / 1000);
    fflush(stdout);
}
