/* The tests of one `eveline test`, and what became of them. */
#ifndef TOOLS_TEST_SUITE_H
#define TOOLS_TEST_SUITE_H

#include "emu/board/options.h"
#include "tools/script/person/journal.h"

#include <stdint.h>
#include <stdio.h>

typedef struct {
    run_options options; /* for each test; `results` gets a folder for each */
    char **firmware;     /* what follows "--", or NULL */
    unsigned jobs;
    unsigned timeout; /* in seconds */
    /* Carries out one test, in a process of its own that it may replace. Returns the status. */
    int (*run)(const run_options *options, char *const *words);
} test_request;

typedef enum {
    TEST_PASSED,
    TEST_FAILED,
    TEST_BROKEN, /* its script cannot be read */
    TEST_VERDICTS
} test_verdict;

typedef struct {
    char *path;
    char *name; /* the path from the folder that all the tests share, without ".eve" */
    bool has_firmware;

    test_verdict verdict;
    char *reason; /* in one line, unless it passed */
    char *output; /* of the script and its firmware */
    char *journal;
    size_t journal_size;
    uint64_t milliseconds;
} test_case;

typedef struct {
    test_case *tests;
    size_t count;
    uint64_t milliseconds;
} test_suite;

/* suite.c. These end the program if memory runs out. */
void *suite_need(void *memory);
char *suite_format(const char *format, ...) __attribute__((format(printf, 1, 2)));

size_t suite_count(const test_suite *suite, test_verdict verdict);
bool suite_next_entry(const test_case *test, size_t *offset, journal_entry *entry);
void suite_free(test_suite *suite);

/* The next diagnostic in a test's output, from *rest on, with the lines that belong to it. */
typedef struct {
    const char *text, *code;
    int length, code_length;
} finding;
bool suite_next_finding(const char **rest, finding *found);

/* find.c: sorted by name. False, with the reason printed, if a path cannot be read. */
bool find_tests(char *const *paths, const char *filter, test_suite *suite);

/* pool.c: returns 0, or the signal that interrupted it. */
int pool_run(const test_request *request, test_suite *suite);

/* launch.c. Free a launch even if preparing it failed, which gives the test its verdict. */
typedef struct {
    run_options options;
    char **words, *results;
    struct script *script;
} launch;
bool launch_prepare(const test_request *request, test_case *test, launch *l);
void launch_free(launch *l);

/* verdict.c: from the status of waitpid(), the output and the journal. */
void verdict_give(const test_request *request, test_case *test, int status, bool timed_out);

/* progress.c */
void progress_print_test(const test_case *test, size_t done, size_t count);
void progress_print_summary(const test_suite *suite);

/* junit.c and html.c, as fillers for file_write_whole(). */
bool junit_write(FILE *to, void *suite);
bool html_write(FILE *to, void *suite);

#endif
