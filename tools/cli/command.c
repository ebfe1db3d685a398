#include "tools/cli/command.h"

#include "emu/board/report.h"
#include "tools/script/suggest.h"

#include <stdarg.h>
#include <string.h>

static size_t option_count(const subcommand *command)
{
    size_t count = 0;
    while (count < COMMAND_MAX_OPTIONS && command->options[count].name)
        count++;
    return count;
}

static bool is_named(const char *name, const char *typed, size_t length)
{
    return strlen(name) == length && memcmp(name, typed, length) == 0;
}

static bool refuses(const subcommand *command, const char *name, size_t length)
{
    for (const char *const *other = command->except; other && *other; other++)
        if (is_named(*other, name, length))
            return true;
    return false;
}

/* All that the subcommand takes, its own first. Past the last, the name is NULL. */
static option_help option_at(const subcommand *command, size_t index)
{
    if (index < option_count(command))
        return command->options[index];
    index -= option_count(command);
    for (size_t n = 0; command->takes_run_options && options_help_at(n).name; n++) {
        option_help o = options_help_at(n);
        if (!refuses(command, o.name, strlen(o.name)) && index-- == 0)
            return o;
    }
    return (option_help){0};
}

static const option_help *find_option(const subcommand *command, const char *name, size_t length)
{
    for (const option_help *o = command->options; o < command->options + option_count(command); o++)
        if (is_named(o->name, name, length))
            return o;
    return NULL;
}

const char *command_value(const invocation *i, const char *name)
{
    const option_help *o = find_option(i->command, name, strlen(name));
    return o ? i->values[o - i->command->options] : NULL;
}

int command_misuse(const invocation *i, const char *format, ...)
{
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    report_error("%s\nSee 'eveline %s --help'.", text, i->command->name);
    return STATUS_USAGE;
}

static void print_help(const subcommand *command)
{
    const char *bold = report_ink(stdout, INK_BOLD), *plain = report_ink(stdout, INK_PLAIN);
    for (size_t i = 0; i < sizeof command->usage / sizeof *command->usage; i++) {
        const char *usage = command->usage[i];
        if (usage || !i)
            printf("%s%6s%s eveline %s%s%s\n", bold, i ? "" : "Usage:", plain, command->name,
                   usage ? " " : "", usage ? usage : "");
    }
    printf("\n%s", command->help);
    if (option_at(command, 0).name)
        printf("\n%sOptions:%s\n", bold, plain);
    for (size_t i = 0; option_at(command, i).name; i++) {
        option_help o = option_at(command, i);
        char label[64];
        snprintf(label, sizeof label, "--%s %s", o.name, o.value ? o.value : "");
        printf("  %-20s%s\n", label, o.help);
    }
}

static void offer_option(suggestion *near, const char *name)
{
    char dashed[64];
    snprintf(dashed, sizeof dashed, "--%s", name);
    bool abbreviates = near->length == 2 && near->typed[1] == name[0]; /* -o for --output */
    if (abbreviates && !near->text[0])
        suggest_take(near, dashed);
    else if (near->length > 2)
        suggest_offer(near, dashed);
}

static int refuse_option(const invocation *i, const char *word)
{
    size_t length = strcspn(word, "=");
    suggestion near = suggest_for(word, length);
    const char *name;
    for (size_t n = 0; (name = option_at(i->command, n).name); n++)
        offer_option(&near, name);
    return command_misuse(i, "there is no option '%.*s'%s", (int)length, word, near.text);
}

static int take_option(invocation *i, int argc, char **argv, int *index)
{
    const char *word = argv[*index];
    size_t length = strcspn(word, "=");
    const option_help *o = word[1] == '-' ? find_option(i->command, word + 2, length - 2) : NULL;
    if (word[1] == '-' && refuses(i->command, word + 2, length - 2))
        return command_misuse(i, "%.*s does not go with 'eveline %s', %s", (int)length, word,
                              i->command->name, i->command->except_because);
    if (!o) {
        option_result result = i->command->takes_run_options
                                   ? options_take(&i->options, argc, argv, index)
                                   : OPTION_UNKNOWN;
        if (result == OPTION_UNKNOWN)
            return refuse_option(i, word);
        return result == OPTION_TAKEN ? STATUS_OK : STATUS_USAGE;
    }
    ++*index;
    const char *value = word[length] ? word + length + 1 : NULL;
    if (!o->value && value)
        return command_misuse(i, "--%s takes no value", o->name);
    if (o->value && !value && *index < argc && strncmp(argv[*index], "--", 2) != 0)
        value = argv[(*index)++];
    if (o->value && (!value || !*value))
        return command_misuse(i, "--%s needs a value: --%s %s", o->name, o->name, o->value);
    i->values[o - i->command->options] = value ? value : "";
    return STATUS_OK;
}

static bool asks_for_help(int argc, char **argv)
{
    for (int n = 0; n < argc && strcmp(argv[n], "--") != 0; n++)
        if (strcmp(argv[n], "--help") == 0 || strcmp(argv[n], "-h") == 0)
            return true;
    return false;
}

int command_invoke(const subcommand *command, int argc, char **argv)
{
    if (asks_for_help(argc, argv)) {
        print_help(command);
        return STATUS_OK;
    }
    invocation i = {.command = command, .operands = argv};
    for (int n = 0; n < argc && !i.program;) {
        if (strcmp(argv[n], "--") == 0)
            i.program = argv + n + 1;
        else if (argv[n][0] != '-' || !argv[n][1])
            argv[i.operand_count++] = argv[n++];
        else if (take_option(&i, argc, argv, &n) != STATUS_OK)
            return STATUS_USAGE;
    }
    argv[i.operand_count] = NULL;
    return command_check_slips(&i) == STATUS_OK ? command->run(&i) : STATUS_USAGE;
}
