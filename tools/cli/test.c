/* `eveline test` */
#include "emu/board/files.h"
#include "emu/board/report.h"
#include "tools/cli/command.h"
#include "tools/cli/firmware.h"
#include "tools/script/person/evidence.h"
#include "tools/script/suggest.h"
#include "tools/test/markup.h"
#include "tools/test/suite.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

enum {
    DEFAULT_TIMEOUT = 30,
    MAX_TIMEOUT = 1000000,
    MAX_JOBS = 256
};

static bool take_number(const invocation *i, const char *name, unsigned most, unsigned *number)
{
    const char *text = command_value(i, name);
    char *end;
    if (!text)
        return true;
    unsigned long value = strtoul(text, &end, 10);
    if (value < 1 || value > most || *end) {
        command_misuse(i, "--%s needs a whole number from 1 to %u, not '%s'", name, most, text);
        return false;
    }
    *number = (unsigned)value;
    return true;
}

static int check_usage(const invocation *i)
{
    const run_options *o = &i->options;
    suggestion near;
    if (!i->operand_count)
        return command_misuse(i, "name the tests, or a folder that holds them");
    if (i->program && !i->program[0])
        return command_misuse(i, "name the firmware program after '--'");
    if (o->chip && !suggest_part(o->chip, &near))
        return command_misuse(i, "there is no part '%s' (see 'eveline parts')%s", o->chip,
                              near.text);
    return STATUS_OK;
}

/* Without `fill`, it only makes sure of the place, so that no test runs in vain. */
static bool write_output(const char *path, file_filler *fill, test_suite *suite)
{
    if (!path)
        return true;
    make_folders_for(path);
    int error = fill ? file_write_whole(path, fill, suite) : file_check_writable(path);
    if (error)
        report_error("cannot write %s: %s", path, strerror(error));
    return !error;
}

static int run_suite(const test_request *request, test_suite *suite, const char *junit,
                     const char *page)
{
    if (!write_output(junit, NULL, NULL) || !write_output(page, NULL, NULL))
        return STATUS_USAGE;
    int interruption = pool_run(request, suite);
    if (interruption) {
        raise(interruption);
        return 128 + interruption;
    }
    progress_print_summary(suite);
    bool has_junit = write_output(junit, junit_write, suite);
    bool has_page = write_output(page, html_write, suite);
    if (page && has_page)
        printf("report: %s\n", page);
    if (!has_junit || !has_page || suite_count(suite, TEST_BROKEN))
        return STATUS_USAGE;
    return suite_count(suite, TEST_FAILED) ? STATUS_FAILED : STATUS_OK;
}

static int carry_out(const invocation *i, test_request *request, test_suite *suite)
{
    if (!suite->count) {
        report_error("no tests were found: there is no .eve file%s in %s%s",
                     command_value(i, "filter") ? " that fits --filter" : "", i->operands[0],
                     i->operand_count > 1 ? " or the other paths" : "");
        return STATUS_FAILED;
    }
    if (command_value(i, "list")) {
        for (size_t n = 0; n < suite->count; n++)
            markup_print(stdout, MARKUP_TERMINAL, "%s\n", suite->tests[n].name);
        return STATUS_OK;
    }
    const char *report = command_value(i, "report");
    if (!request->options.results)
        request->options.results = report ? report : EVIDENCE_DEFAULT_FOLDER;
    char *page = report ? suite_format("%s/index.html", report) : NULL;
    int status = run_suite(request, suite, command_value(i, "junit"), page);
    free(page);
    return status;
}

static int run_test(const run_options *options, char *const *words)
{
    return options->script ? firmware_run(options, words, true) : scripted_run(options, words);
}

static int test(const invocation *i)
{
    long processors = sysconf(_SC_NPROCESSORS_ONLN);
    test_request request = {.options = i->options,
                            .firmware = i->program,
                            .jobs = (unsigned)MIN(MAX(processors, 1), MAX_JOBS),
                            .timeout = DEFAULT_TIMEOUT,
                            .run = run_test};
    if (check_usage(i) != STATUS_OK || !take_number(i, "jobs", MAX_JOBS, &request.jobs) ||
        !take_number(i, "timeout", MAX_TIMEOUT, &request.timeout))
        return STATUS_USAGE;
    test_suite suite = {0};
    bool found = find_tests(i->operands, command_value(i, "filter"), &suite);
    int status = found ? carry_out(i, &request, &suite) : STATUS_USAGE;
    suite_free(&suite);
    return status;
}

const subcommand test_command = {
    .name = "test",
    .summary = "run scripts as tests, and hold their screens to golden pictures",
    .usage = {"PATH... [options] [-- PROGRAM [ARG...]]"},
    .help = "Runs each .eve file under the paths, headless and side by side. A test is either\n"
            "the firmware itself, or the person in front of the program that its firmware()\n"
            "names. A PROGRAM after '--' takes that one's place in every test.\n"
            "\n"
            "  eveline test tests --update\n"
            "  eveline test tests --strict --junit junit.xml --report report\n"
            "\n"
            "A failure leaves pictures in --results, or else in --report, or else in\n"
            "eveline-results.\n"
            "\n"
            "The exit status is 0 if all passed, 1 if any failed or none was found, and 2\n"
            "for bad usage or a script that cannot be read.\n",
    .options =
        {
            {"filter", "TEXT", "run those whose name holds this, or fits it as a pattern"},
            {"list", NULL, "print the tests' names, and run nothing"},
            {"jobs", "N", "run this many at once; by default, one for each processor"},
            {"timeout", "SECONDS", "fail a test after this much real time; by default, 30"},
            {"junit", "FILE", "write the results as JUnit XML"},
            {"report", "DIR", "write DIR/index.html, with pictures and diagnostics"},
        },
    .takes_run_options = true,
    .except = (const char *const[]){"duration", "png", "panel", "wav", "listing", "json", "record",
                                    "script", "eeprom", NULL},
    .except_because = "whose tests would all share it; for one test, use 'eveline run'",
    .run = test,
};
