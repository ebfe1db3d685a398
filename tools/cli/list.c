/* `eveline list` */
#include "emu/board/report.h"
#include "tools/cli/command.h"
#include "tools/cli/firmware.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#define PROGRAM_DURATION (2000 * BOARD_MS)

static int run(const invocation *i)
{
    char *const *words = i->program ? i->program : i->operands;
    if (!words[0] || i->operand_count > (i->program ? 0 : 1))
        return command_misuse(i, "name one script or trace, or a program after '--'");
    firmware_runner *runner = firmware_kind(words[0], i->program);
    run_options options = i->options;
    options.headless = true;
    if (!options.duration && !options.script && runner != scripted_run && runner != traced_run)
        options.duration = PROGRAM_DURATION;

    /* What the firmware prints goes to standard error, so that it does not spoil the list. */
    char output[32];
    if (!options.listing) {
        int descriptor = dup(STDOUT_FILENO);
        if (descriptor < 0 || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) {
            report_error("cannot write to standard output: %s", strerror(errno));
            return STATUS_USAGE;
        }
        snprintf(output, sizeof output, "/dev/fd/%d", descriptor);
        options.listing = output;
    }
    return runner(&options, words);
}

const subcommand list_command = {
    .name = "list",
    .summary = "print the display list of a run's last frame",
    .usage = {"SCRIPT.eve|TRACE [options]", "[options] -- PROGRAM [ARG...]"},
    .help = "Runs without a window, then prints the list on show, disassembled and grouped\n"
            "by the command that wrote it, with word counts and the costliest lines.\n"
            "A program is stopped after 2s, unless --duration or --script says otherwise.\n"
            "\n"
            "  eveline list screen.eve\n"
            "  eveline list --json --duration 5s -- ./firmware\n",
    .takes_run_options = true,
    .run = run,
};
