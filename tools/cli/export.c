/* `eveline export`. The script is really run, so that its mistakes are reported as in a window. */
#include "emu/board/bytes.h"
#include "emu/board/lookup.h"
#include "emu/board/report.h"
#include "tools/cli/command.h"
#include "tools/cli/exported.h"
#include "tools/script/link.h"
#include "tools/script/suggest.h"
#include "tools/script/words.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool is_identifier(const char *name)
{
    size_t length = 0;
    while (isalnum((uint8_t)name[length]) || name[length] == '_')
        length++;
    return !name[length] && !isdigit((uint8_t)*name) && length < EXPORTED_NAME_SIZE;
}

static bool has_screen(const script *s, const char *name)
{
    suggestion near = suggest_for(name, strlen(name));
    for (size_t i = 0; script_screen_at(s, i); i++) {
        if (strcmp(script_screen_at(s, i), name) == 0)
            return true;
        suggest_offer(&near, script_screen_at(s, i));
    }
    report_error("%s has no screen '%s'%s", s->path, name, near.text);
    return false;
}

static int take_list(const runner *r, exported *e)
{
    eveline *chip = runner_chip(r);
    const char *path = r->script->path;
    static eveline_word words[LIST_WORDS];
    size_t count = eveline_list(chip, words, LIST_WORDS);
    e->size = 0;
    size_t first = r->clear_added && words[0].word == WORD_CLEAR_ALL;
    for (size_t i = first; i < count && !word_is(words[i].word, WORD_DISPLAY); i++) {
        if (word_branches(words[i].word)) {
            report_error("%s: word %zu of the list is a JUMP or CALL, whose target would move "
                         "when it is appended; export without --display-list",
                         path, i);
            return STATUS_USAGE;
        }
        uint8_t bytes[4];
        bytes_put(bytes, words[i].word, sizeof bytes);
        exported_add(e, bytes, sizeof bytes);
    }
    if (eveline_get(chip, EVELINE_RAM_WRITTEN))
        report_note("%s puts data in RAM_G, which a list does not carry", path);
    return STATUS_OK;
}

static int play(board *b, const script *s, const char *screen_name, exported *e)
{
    runner *r = runner_open(s, b, &(run_hooks){.capture = exported_add, .user = e});
    int status = r ? runner_run(r) : STATUS_USAGE;
    if (status == STATUS_OK && screen_name) {
        e->size = 0;
        status = runner_show(r, screen_name);
    }
    board_settle(b);
    if (status == STATUS_OK && runner_chip_error(r, &(eveline_diagnostic){0})) {
        report_error("%s stops the coprocessor, so it is not exported", s->path);
        status = STATUS_FAILED;
    } else if (status == STATUS_OK && e->is_list && !runner_has_drawn(r)) {
        e->size = 0;
    } else if (status == STATUS_OK && e->is_list) {
        status = take_list(r, e);
    }
    runner_close(r);
    return status;
}

static int collect(const script *s, const char *screen_name, exported *e)
{
    if (s->person) {
        report_error("%s tests another firmware, and has nothing to export", s->path);
        return STATUS_USAGE;
    }
    if (screen_name && !has_screen(s, screen_name))
        return STATUS_USAGE;
    run_options options = {.chip = script_chip(s), .headless = true, .auto_calibrate = true};
    board *b = board_open(&options, s->path);
    if (!b)
        return STATUS_USAGE;
    board_fail(b, play(b, s, screen_name, e));
    e->part = eveline_part_of(board_chip(b)).name;
    e->width = (int)lookup_register(board_chip(b), "REG_HSIZE");
    e->height = (int)lookup_register(board_chip(b), "REG_VSIZE");
    return board_close(b);
}

static int deliver(const char *path, const char *output, bool binary, exported *e)
{
    if (e->failure == EFBIG) {
        report_error("%s: an export may hold at most %d MiB", path, EXPORTED_MAX_SIZE >> 20);
        return STATUS_USAGE;
    }
    if (e->failure || !e->size) {
        report_error("%s: %s", path,
                     e->failure ? strerror(e->failure) : "there is nothing to export");
        return STATUS_USAGE;
    }
    file_filler *fill = binary ? exported_write_binary : exported_write_c;
    if (!output)
        return fill(stdout, e) ? STATUS_OK : STATUS_USAGE;
    int cause = file_write_whole(output, fill, e);
    if (cause)
        report_error("cannot write %s: %s", output, strerror(cause));
    return cause ? STATUS_USAGE : STATUS_OK;
}

static int export_script(const invocation *i)
{
    const char *path = i->operands[0], *output = command_value(i, "output");
    const char *name = command_value(i, "name"), *screen_name = command_value(i, "screen");
    bool binary = command_value(i, "binary") || command_has_ending(output, ".bin");
    if (i->operand_count != 1 || i->program)
        return command_misuse(i, "name one script; the file to write goes with --output");
    if (binary && !output && isatty(STDOUT_FILENO))
        return command_misuse(i, "--binary needs --output or a pipe, not a terminal");
    if (name && !is_identifier(name))
        return command_misuse(i, "--name needs a C identifier, not '%s'", name);

    script_problem problem;
    script *s = script_load(path, &(script_setup){.chip = command_value(i, "chip")}, &problem);
    if (!s) {
        problem_print(&problem);
        return STATUS_USAGE;
    }
    exported e = {.is_list = command_value(i, "display-list")};
    if (name)
        snprintf(e.name, sizeof e.name, "%s", name);
    else
        exported_name_after(&e, path, screen_name);
    int status = collect(s, screen_name, &e);
    if (status == STATUS_OK)
        status = deliver(path, output, binary, &e);
    free(e.bytes);
    script_free(s);
    return status;
}

const subcommand export_command = {
    .name = "export",
    .summary = "turn a script into a C array or a binary for firmware",
    .usage = {"SCRIPT.eve [options]"},
    .help = "Writes coprocessor words that do all that the script sends to a booted chip,\n"
            "its images and fonts included. Firmware feeds them to the FIFO as they are.\n"
            "\n"
            "  eveline export screen.eve --output screen.h\n"
            "  eveline export menu.eve --screen settings --output settings.bin\n",
    .options = {{"output", "FILE", "write there, not to standard output"},
                {"binary", NULL, "write bytes, not C; the default for a FILE.bin"},
                {"screen", "NAME", "export only this screen"},
                {"display-list", NULL, "export the finished display list, for CMD_APPEND"},
                {"name", "NAME", "the name of the C array"},
                {"chip", "NAME", "the part to export for"}},
    .run = export_script,
};
