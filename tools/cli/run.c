/* `eveline run` */
#include "tools/cli/command.h"
#include "tools/cli/firmware.h"

static int run(const invocation *i)
{
    if (i->program && i->operand_count)
        return command_misuse(i,
                              "give either '%s' or a program after '--'; a script that acts on "
                              "a program's screen goes with --script",
                              i->operands[0]);
    if (i->operand_count > 1)
        return command_misuse(i, "one file at a time; a program and its arguments go after '--'");
    char *const *words = i->program ? i->program : i->operands;
    if (!words[0])
        return command_misuse(i, "name a script, or a program after '--'");
    if (i->program && command_has_ending(words[0], ".eve"))
        return command_misuse(i, "'--' is for a program; a script goes without it");
    return firmware_run(&i->options, words, i->program);
}

const subcommand run_command = {
    .name = "run",
    .summary = "run a script or a firmware program on an emulated chip",
    .usage = {"SCRIPT.eve [options]", "[options] -- PROGRAM [ARG...]"},
    .help = "Shows the chip's screen in a window, where the mouse is a finger and F1 lists\n"
            "the keys. A script is run again whenever it, or a file that it loads, is saved.\n"
            "\n"
            "  eveline run screen.eve\n"
            "  eveline run screen.eve --headless --png screen.png\n"
            "  eveline run --chip FT813 --headless --duration 2s --strict -- ./firmware\n"
            "\n"
            "The exit status is 0 for success, 1 for a failed expectation or a diagnostic\n"
            "under --strict, and 2 for bad usage or unreadable input.\n",
    .takes_run_options = true,
    .run = run,
};
