/* A script as the firmware. */
#include "tools/cli/firmware.h"
#include "tools/script/run.h"

static void run_once(board *b, const script *s)
{
    runner *r = runner_open(s, b, NULL);
    int status = r ? runner_run(r) : STATUS_USAGE;
    const run_options *options = board_options(b);
    if (status == STATUS_OK && (options->duration || options->script || board_has_window(b)))
        status = runner_linger(r);
    board_fail(b, status);
    board_settle(b);
    runner_close(r);
}

static int run_loaded(run_options options, const char *path, const script *s)
{
    options.chip = script_chip(s);
    if (script_firmware(s)) {
        options.script = path;
        return firmware_run(&options, script_firmware(s), true);
    }
    board *b = board_open(&options, path);
    if (!b)
        return STATUS_USAGE;
    run_once(b, s);
    return board_close(b);
}

int scripted_run(const run_options *options, char *const *words)
{
    script_problem problem;
    script *s = script_load(words[0], &(script_setup){.chip = options->chip}, &problem);
    if (!s) {
        problem_print(&problem);
        return STATUS_USAGE;
    }
    int status = run_loaded(*options, words[0], s);
    script_free(s);
    return status;
}
