/* Turns a test into the run that carries it out. */
#include "tools/script/person/evidence.h"
#include "tools/script/script.h"
#include "tools/test/suite.h"

#include <stdlib.h>

static void condemn(test_case *test, const script_problem *problem)
{
    char text[PROBLEM_TEXT_SIZE];
    problem_spell(problem, NULL, text);
    test->verdict = TEST_BROKEN;
    test->reason = suite_format("%s", problem->message);
    test->output = suite_format("%s\n", text);
}

static size_t count_words(char *const *words)
{
    size_t count = 0;
    while (words && words[count])
        count++;
    return count;
}

/* A program on the command line takes the place of the script's, and gets its arguments. */
static char **choose_words(const test_request *request, const test_case *test, char *const *named)
{
    size_t given = count_words(request->firmware), own = count_words(named);
    char **words = suite_need(calloc(given + own + 2, sizeof *words));
    words[0] = test->path;
    for (size_t i = 0; i < given; i++)
        words[i] = request->firmware[i];
    for (size_t i = given ? 1 : 0; i < own; i++)
        words[given ? given + i - 1 : i] = named[i];
    return words;
}

bool launch_prepare(const test_request *request, test_case *test, launch *l)
{
    *l = (launch){.options = request->options,
                  .results = suite_format("%s/%s", request->options.results, test->name)};
    evidence_clear(l->results);
    script_problem problem;
    script_setup setup = {.chip = request->options.chip, .person = request->firmware};
    l->script = script_load(test->path, &setup, &problem);
    if (!l->script) {
        condemn(test, &problem);
        return false;
    }
    test->has_firmware = request->firmware || script_firmware(l->script);
    l->words = choose_words(request, test, script_firmware(l->script));
    l->options.headless = true;
    l->options.results = l->results;
    l->options.script = test->has_firmware ? test->path : NULL;
    return true;
}

void launch_free(launch *l)
{
    script_free(l->script);
    free(l->words);
    free(l->results);
}
