/* The `eveline` command: finds the subcommand. */
#include "emu/board/report.h"
#include "tools/cli/command.h"
#include "tools/script/suggest.h"

#include <errno.h>
#include <string.h>

/* In the order of the help. */
// clang-format off
static const subcommand *const commands[] = {
    &run_command,
    &test_command,
    &list_command,
    &replay_command,
    &trace_command,
    &serve_command,
    &export_command,
    &parts_command,
    NULL,
};
// clang-format on

static void print_overview(FILE *to)
{
    const char *bold = report_ink(to, INK_BOLD), *plain = report_ink(to, INK_PLAIN);
    fprintf(to,
            "eveline emulates the FTDI/Bridgetek EVE display chips.\n\n"
            "%sUsage:%s eveline COMMAND [options]\n"
            "       eveline --help | --version\n\n"
            "%sCommands:%s\n",
            bold, plain, bold, plain);
    for (const subcommand *const *c = commands; *c; c++)
        fprintf(to, "  %-10s%s\n", (*c)->name, (*c)->summary);
    fputs("\nFor a first picture:\n"
          "  echo 'cmd_text(240, 136, 31, OPT_CENTER, \"Hello\");' > hello.eve\n"
          "  eveline run hello.eve\n\n"
          "'eveline COMMAND --help' tells more.\n",
          to);
}

static int dispatch(const char *name, int argc, char **argv)
{
    suggestion near = suggest_for(name, strlen(name));
    for (const subcommand *const *c = commands; *c; c++) {
        if (strcmp((*c)->name, name) == 0)
            return command_invoke(*c, argc, argv);
        suggest_offer(&near, (*c)->name);
    }
    suggest_offer(&near, "--help");
    suggest_offer(&near, "--version");
    if (strpbrk(name, "./"))
        report_error("a command must come first, as in 'eveline run %s'", name);
    else if (name[0] == '-' && argc)
        report_error("a command must come before %s\nSee 'eveline --help'.", name);
    else
        report_error("there is no command '%s'%s\nSee 'eveline --help'.", name, near.text);
    return STATUS_USAGE;
}

static int obey(int argc, char **argv)
{
    if (argc < 2) {
        print_overview(stderr);
        return STATUS_USAGE;
    }
    const char *first = argv[1];
    if (strcmp(first, "--version") == 0) {
        printf("eveline %s\n", eveline_version());
        return STATUS_OK;
    }
    if (strcmp(first, "help") != 0 && strcmp(first, "--help") != 0 && strcmp(first, "-h") != 0)
        return dispatch(first, argc - 2, argv + 2);
    if (argc > 2)
        return dispatch(argv[2], 1, (char *[]){"--help", NULL});
    print_overview(stdout);
    return STATUS_OK;
}

int main(int argc, char **argv)
{
    int status = obey(argc, argv);
    if (fflush(stdout) == 0 && !ferror(stdout))
        return status;
    report_error("cannot write to standard output: %s", strerror(errno));
    return STATUS_USAGE;
}
