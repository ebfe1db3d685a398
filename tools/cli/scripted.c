/* A script as the firmware. */
#include "tools/cli/firmware.h"
#include "tools/cli/live.h"

static void run_once(board *b, const script *s)
{
    runner *r = runner_open(s, b, NULL);
    int status = r ? runner_run(r) : STATUS_USAGE;
    if (status == STATUS_OK)
        runner_check_finished(r);
    const run_options *options = board_options(b);
    if (status == STATUS_OK && (options->duration || options->script))
        status = runner_linger(r);
    board_fail(b, status);
    runner_retire(r);
}

static int run_on_board(const run_options *options, const char *path, const script_setup *setup,
                        watch *files, script **s)
{
    board *b = board_open(options, path);
    if (!b)
        return STATUS_USAGE;
    if (board_has_window(b))
        live_run(b, path, setup, files, s);
    else
        run_once(b, *s);
    return board_close(b);
}

int scripted_run(const run_options *options, char *const *words)
{
    const char *path = words[0];
    watch files = {0};
    script_setup setup = {.chip = options->chip, .on_file = watch_add, .user = &files};
    script_problem problem;
    script *s = script_load(path, &setup, &problem);
    run_options chosen = *options;
    int status = STATUS_USAGE;
    if (!s) {
        problem_print(&problem);
    } else if (script_firmware(s)) {
        chosen.script = path;
        status = firmware_run(&chosen, script_firmware(s), true);
    } else {
        chosen.chip = script_chip(s);
        status = run_on_board(&chosen, path, &setup, &files, &s);
    }
    script_free(s);
    watch_clear(&files);
    return status;
}
