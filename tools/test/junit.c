/* The results as JUnit XML, in the form that Jenkins, GitLab and GitHub's reporters share. */
#include "tools/script/person/evidence.h"
#include "tools/test/markup.h"
#include "tools/test/suite.h"

#include <unistd.h>

static void write_time(FILE *to, uint64_t milliseconds)
{
    fprintf(to, " time=\"%.3f\">\n", (double)milliseconds / 1000);
}

static void write_totals(FILE *to, const char *element, const test_suite *suite)
{
    fprintf(to, "<%s name=\"eveline\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\"", element,
            suite->count, suite_count(suite, TEST_FAILED), suite_count(suite, TEST_BROKEN));
    write_time(to, suite->milliseconds);
}

/* GitLab and Jenkins show the files that are named in this way beside the test. */
static void write_attachments(FILE *to, const test_case *test)
{
    journal_entry entry;
    char path[PATH_MAX];
    for (size_t offset = 0; suite_next_entry(test, &offset, &entry);)
        for (evidence_kind kind = EVIDENCE_KINDS; *entry.stem && kind--;)
            if (evidence_path(entry.stem, kind, path) && access(path, R_OK) == 0)
                markup_print(to, MARKUP_XML, "[[ATTACHMENT|%s]]\n", path);
}

static void write_test(FILE *to, const test_case *test)
{
    markup_print(to, MARKUP_XML, "  <testcase classname=\"eveline\" name=\"%s\" file=\"%s\"",
                 test->name, test->path);
    write_time(to, test->milliseconds);
    const char *element = test->verdict == TEST_BROKEN ? "error" : "failure";
    if (test->verdict != TEST_PASSED)
        markup_print(to, MARKUP_XML, "    <%s message=\"%s\">%s</%s>\n", element, test->reason,
                     *test->output ? test->output : test->reason, element);
    markup_print(to, MARKUP_XML, "    <system-out>%s",
                 test->verdict == TEST_PASSED ? test->output : "");
    write_attachments(to, test);
    fputs("</system-out>\n  </testcase>\n", to);
}

bool junit_write(FILE *to, void *suite)
{
    const test_suite *s = suite;
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", to);
    write_totals(to, "testsuites", s);
    write_totals(to, "testsuite", s);
    for (size_t i = 0; i < s->count; i++)
        write_test(to, &s->tests[i]);
    fputs("</testsuite>\n</testsuites>\n", to);
    return true;
}
