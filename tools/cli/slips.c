/* Command lines that parse, but would lose a file or quietly do less than was meant. */
#include "emu/board/report.h"
#include "tools/cli/command.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

bool command_has_ending(const char *path, const char *ending)
{
    const char *dot = path ? strrchr(path, '.') : NULL;
    return dot && strcasecmp(dot, ending) == 0;
}

static bool is_same_file(const char *path, const char *other)
{
    struct stat a, b;
    return other && stat(path, &a) == 0 && stat(other, &b) == 0 && S_ISREG(a.st_mode) &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

static bool is_input(const invocation *i, const char *path)
{
    for (int n = 0; n < i->operand_count; n++)
        if (is_same_file(path, i->operands[n]))
            return true;
    return (i->program && is_same_file(path, i->program[0])) ||
           is_same_file(path, i->options.script) || is_same_file(path, i->options.rom);
}

/* With its value forgotten, the option in "--junit *.eve" takes the first script. */
static int check_outputs(const invocation *i)
{
    const run_options *o = &i->options;
    const struct {
        const char *option, *path;
    } outputs[] = {{"png", o->png},
                   {"wav", o->wav},
                   {"listing", o->listing},
                   {"record", o->record},
                   {"junit", command_value(i, "junit")},
                   {"output", command_value(i, "output")}};
    for (size_t n = 0; n < COUNT_OF(outputs); n++) {
        const char *option = outputs[n].option, *path = outputs[n].path;
        if (command_has_ending(path, ".eve"))
            return command_misuse(i, "--%s %s would replace a script; --%s needs a file to write",
                                  option, path, option);
        if (path && is_input(i, path))
            return command_misuse(i, "--%s would overwrite %s, which the run reads", option, path);
    }
    return STATUS_OK;
}

/* Only those that a firmware is unlikely to have itself. */
static void note_late_option(const invocation *i)
{
    static const char *const ours[] = {"--headless", "--png", "--junit", "--update"};
    for (char *const *word = i->program; word && *word; word++) {
        for (size_t n = 0; n < COUNT_OF(ours); n++) {
            if (strcmp(*word, ours[n]) == 0) {
                report_note("%s comes after '--', so it goes to the program", *word);
                return;
            }
        }
    }
}

static int check_operands(const invocation *i)
{
    static const char link[] = "build it with libeveline_host, and give the program after '--'";
    static const struct {
        const char *ending, *advice;
    } sources[] = {{".c", link},
                   {".cpp", link},
                   {".ino", "'eveline-sketch' builds and runs a sketch"},
                   {".py", "give it after '-- python3'"}};
    for (int n = 0; n < i->operand_count; n++)
        for (size_t kind = 0; kind < COUNT_OF(sources); kind++)
            if (command_has_ending(i->operands[n], sources[kind].ending))
                return command_misuse(i, "%s is source code, not a script; %s", i->operands[n],
                                      sources[kind].advice);
    return STATUS_OK;
}

int command_check_slips(const invocation *i)
{
    if (i->options.panel && !i->options.png)
        return command_misuse(i, "--panel changes what --png FILE saves, and there is no --png");
    if (i->options.json && !i->options.listing && i->command != &list_command)
        return command_misuse(i, "--json goes with --listing FILE, or with 'eveline list'");
    note_late_option(i);
    return check_operands(i) == STATUS_OK ? check_outputs(i) : STATUS_USAGE;
}
