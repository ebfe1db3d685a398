/* `eveline replay` and `eveline trace` */
#include "emu/board/report.h"
#include "tools/cli/command.h"
#include "tools/cli/firmware.h"
#include "tools/trace/player.h"
#include "tools/trace/print.h"

/* Of the kinds of firmware, only a trace is a gzip file. */
bool is_trace(const uint8_t *head, size_t size)
{
    return size >= 2 && head[0] == 0x1F && head[1] == 0x8B;
}

static const char *option_that_trace_fixes(const run_options *o)
{
    return o->chip             ? "chip"
           : o->rom            ? "rom"
           : o->ram_noise      ? "ram-noise"
           : o->spi_hz         ? "spi-hz"
           : o->wiring         ? "wiring"
           : o->always_lit     ? "always-lit"
           : o->uncalibrated   ? "uncalibrated"
           : o->auto_calibrate ? "auto-calibrate"
           : o->script         ? "script"
                               : NULL;
}

int traced_run(const run_options *options, char *const *words)
{
    const char *fixed = option_that_trace_fixes(options);
    if (!fixed)
        return player_run(words[0], *options, NULL, NULL);
    report_error("--%s does not go with a trace, which holds its own board and touches", fixed);
    return STATUS_USAGE;
}

static int replay(const invocation *i)
{
    if (i->operand_count != 1 || i->program)
        return command_misuse(i, "name one trace");
    return traced_run(&i->options, i->operands);
}

static int trace(const invocation *i)
{
    if (i->operand_count != 1 || i->program)
        return command_misuse(i, "name one trace");
    return print_trace(i->operands[0]);
}

const subcommand replay_command = {
    .name = "replay",
    .summary = "play a recorded trace again, without its firmware",
    .usage = {"TRACE [options]"},
    .help = "Gives the frames, sound and diagnostics of the run that was recorded. A trace\n"
            "that a crash cut short plays up to the cut. The trace holds the chip, the\n"
            "board's settings and the touches.\n"
            "\n"
            "  eveline run --record bug.trace -- ./firmware\n"
            "  eveline replay bug.trace\n"
            "  eveline replay bug.trace --headless --duration 1.5s --png then.png\n",
    .takes_run_options = true,
    .except =
        (const char *const[]){"chip", "script", "update", "results", "rom", "ram-noise", "spi-hz",
                              "wiring", "always-lit", "uncalibrated", "auto-calibrate", "cs-pin",
                              "pd-pin", "int-pin", "sd", "eeprom", NULL},
    .except_because = "since a trace holds its own board and touches",
    .run = replay,
};

const subcommand trace_command = {
    .name = "trace",
    .summary = "print a trace as register accesses and commands",
    .usage = {"TRACE"},
    .help = "Prints each host command, read, write, coprocessor command and touch with its\n"
            "virtual time. Repeats, such as those of a polling loop, are counted.\n"
            "\n"
            "  eveline run --record bug.trace -- ./firmware\n"
            "  eveline trace bug.trace | less\n",
    .run = trace,
};
