/* The results as one HTML page that needs no other file. It holds no real times, so that the same
 * results give the same bytes. */
#include "emu/board/files.h"
#include "tools/script/person/evidence.h"
#include "tools/test/markup.h"
#include "tools/test/suite.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    MAX_PICTURE_FILE = 64 << 20
};

/* The style and the script. */
static const unsigned char page_head[] = {
#include "page.inc"
};

static const char controls[] =
    "<form autocomplete=\"off\">\n"
    "<label><input type=\"radio\" name=\"view\" value=\"side\" checked> Side by side</label>\n"
    "<label><input type=\"radio\" name=\"view\" value=\"overlay\"> Overlay</label>\n"
    "<label><input type=\"radio\" name=\"view\" value=\"difference\"> Difference</label>\n"
    "<label>Zoom <select name=\"zoom\"><option>1<option>2<option>4<option>8</select></label>\n"
    "<label class=\"blend\">expected <input type=\"range\" name=\"blend\"> actual</label>\n"
    "</form>\n";

static void write_base64(FILE *to, const uint8_t *bytes, size_t size)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < size; at += 3) {
        uint32_t group = 0;
        for (size_t i = 0; i < 3; i++)
            group = group << 8 | (at + i < size ? bytes[at + i] : 0);
        for (size_t i = 0; i < 4; i++)
            putc(at + i <= size ? digits[group >> (18 - 6 * i) & 63] : '=', to);
    }
}

static void write_figure(FILE *to, const char *path, const char *role)
{
    uint8_t *bytes;
    size_t size;
    if (file_read_whole(path, MAX_PICTURE_FILE, &bytes, &size) != 0)
        return;
    fprintf(to, "<figure class=\"%s\"><img alt=\"%s\" src=\"data:image/png;base64,", role, role);
    write_base64(to, bytes, size);
    fprintf(to, "\"><figcaption>%s</figcaption></figure>\n", role);
    free(bytes);
}

static void write_evidence(FILE *to, const char *stem)
{
    char path[PATH_MAX];
    if (evidence_path(stem, EVIDENCE_DIFFERENCE, path) && access(path, R_OK) == 0)
        fprintf(to, "<div class=\"comparison\" data-view=\"side\">\n%s", controls);
    else
        fputs("<div>\n", to);
    fputs("<div class=\"pictures\">\n", to);
    for (evidence_kind kind = 0; kind < EVIDENCE_KINDS; kind++)
        if (evidence_path(stem, kind, path))
            write_figure(to, path, evidence_name(kind));
    fputs("</div></div>\n", to);
}

static void write_failures(FILE *to, const test_case *test)
{
    journal_entry entry;
    for (size_t offset = 0; suite_next_entry(test, &offset, &entry);)
        if (entry.kind == JOURNAL_DIFFERED) {
            markup_print(to, MARKUP_XML, "<h2>%s <small>%s</small></h2>\n",
                         *entry.golden ? entry.golden : "The screen", entry.detail);
            write_evidence(to, entry.stem);
        }
}

static void write_goldens(FILE *to, const test_case *test)
{
    journal_entry entry;
    fputs("<div class=\"pictures\">\n", to);
    for (size_t offset = 0; suite_next_entry(test, &offset, &entry);) {
        if (!*entry.golden || entry.kind == JOURNAL_DIFFERED)
            continue;
        markup_print(to, MARKUP_XML, "<div><h2>%s</h2>\n", entry.golden);
        write_figure(to, entry.golden,
                     entry.kind == JOURNAL_MATCHED   ? "matched"
                     : entry.kind == JOURNAL_CREATED ? "created"
                                                     : "changed");
        fputs("</div>\n", to);
    }
    fputs("</div>\n", to);
}

static void write_summary(FILE *to, const test_case *test)
{
    const char *verdict = test->verdict == TEST_PASSED ? "passed" : "failed", *rest = test->output;
    markup_print(to, MARKUP_XML,
                 "<summary><b class=\"%s\">%s</b> <b>%s</b> <span class=\"reason\">%s</span>",
                 verdict, verdict, test->name, test->reason ? test->reason : "");
    for (finding found; suite_next_finding(&rest, &found);) {
        fputs(" <span class=\"codes\">", to);
        markup_write(to, MARKUP_XML, found.code, (size_t)found.code_length);
        fputs("</span>", to);
    }
    fputs("</summary>\n", to);
}

static void write_findings(FILE *to, const char *output)
{
    const char *heading = "<h2>Diagnostics</h2>\n";
    for (finding found; suite_next_finding(&output, &found); heading = "") {
        fprintf(to, "%s<pre class=\"finding\">", heading);
        markup_write(to, MARKUP_XML, found.text, (size_t)found.length);
        fputs("</pre>\n", to);
    }
}

static void write_test(FILE *to, const test_case *test)
{
    fprintf(to, "<details class=\"test\"%s>\n", test->verdict == TEST_PASSED ? "" : " open");
    write_summary(to, test);
    write_failures(to, test);
    write_findings(to, test->output);
    if (*test->output)
        markup_print(to, MARKUP_XML, "<h2>Output</h2>\n<pre>%s</pre>\n", test->output);
    write_goldens(to, test);
    fputs("</details>\n", to);
}

bool html_write(FILE *to, void *suite)
{
    const test_suite *s = suite;
    size_t passed = suite_count(s, TEST_PASSED);
    fwrite(page_head, 1, sizeof page_head, to);
    fprintf(to,
            "<header><h1>eveline test</h1> <b class=\"%s\">%zu passed, %zu failed</b>\n"
            "<input type=\"search\" placeholder=\"Filter\" aria-label=\"Filter\"></header>\n",
            passed == s->count ? "passed" : "failed", passed, s->count - passed);
    for (test_verdict verdict = TEST_VERDICTS; verdict--;)
        for (size_t i = 0; i < s->count; i++)
            if (s->tests[i].verdict == verdict)
                write_test(to, &s->tests[i]);
    fputs("</html>\n", to);
    return true;
}
