#include "tools/test/suite.h"

#include "emu/board/board.h"
#include "emu/board/report.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

void *suite_need(void *memory)
{
    if (memory)
        return memory;
    report_error("there is not enough memory to run the tests");
    exit(STATUS_USAGE);
}

char *suite_format(const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    return suite_need(length < 0 ? NULL : text);
}

size_t suite_count(const test_suite *suite, test_verdict verdict)
{
    size_t count = 0;
    for (size_t i = 0; i < suite->count; i++)
        count += suite->tests[i].verdict == verdict;
    return count;
}

bool suite_next_entry(const test_case *test, size_t *offset, journal_entry *entry)
{
    return journal_next(test->journal, test->journal_size, offset, entry);
}

static const char *code_in(const char *line, size_t length)
{
    static const char *const marks[] = {": warning[", ": error["};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        const char *mark = memmem(line, length, marks[i], strlen(marks[i]));
        if (mark)
            return mark + strlen(marks[i]);
    }
    return NULL;
}

bool suite_next_finding(const char **rest, finding *found)
{
    while (**rest) {
        const char *line = *rest, *end = strchrnul(line, '\n');
        const char *code = code_in(line, (size_t)(end - line));
        while (code && strncmp(end, "\n  ", 3) == 0)
            end = strchrnul(end + 1, '\n');
        *rest = end + (*end == '\n');
        if (code) {
            *found = (finding){line, code, (int)(end - line), (int)strcspn(code, "]\n")};
            return true;
        }
    }
    return false;
}

void suite_free(test_suite *suite)
{
    for (size_t i = 0; i < suite->count; i++) {
        test_case *test = &suite->tests[i];
        free(test->path);
        free(test->name);
        free(test->reason);
        free(test->output);
        free(test->journal);
    }
    free(suite->tests);
}
