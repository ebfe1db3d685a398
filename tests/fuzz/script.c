/* A script, which is parsed and then run for a short time. */
#include "core/bits.h"
#include "tests/fuzz/invent.h"
#include "tools/script/person/evidence.h"
#include "tools/script/verbs.h"

#include <ctype.h>
#include <eveline/inspect.h>
#include <stdlib.h>
#include <string.h>

#define DURATION (400 * BOARD_MS)

enum {
    MAX_STEPS = 3000, /* statements and pieces of waits */
    FILE_SIZE = 40,
    GOLDEN_SIDE = 16,
};

/* ---- A script can name any path, so the linker sends all that reads or writes one here. ---- */

int __wrap_file_read_whole(const char *path, size_t limit, uint8_t **data, size_t *size)
{
    (void)path;
    *size = MIN(limit, FILE_SIZE);
    *data = calloc(FILE_SIZE, 1);
    return 0;
}

int __wrap_access(const char *path, int mode)
{
    (void)path;
    (void)mode;
    return 0;
}

bool __wrap_picture_read(const char *path, picture_file *picture, const char *error)
{
    (void)path;
    (void)error;
    *picture = (picture_file){malloc(sizeof(uint32_t[GOLDEN_SIDE][GOLDEN_SIDE])), GOLDEN_SIDE,
                              GOLDEN_SIDE};
    for (uint32_t i = 0; i < GOLDEN_SIDE * GOLDEN_SIDE; i++)
        picture->pixels[i] = 0xFF000000 | i;
    return true;
}

void __wrap_evidence_leave(const char *stem, evidence_kind kind, const picture_file *picture)
{
    (void)stem;
    (void)kind;
    (void)picture;
}

/* ---- The run ---- */

static bool has_run_enough(void *steps)
{
    return ++*(int *)steps > MAX_STEPS;
}

static void run(const script *s)
{
    board *b = board_open(
        &(run_options){.chip = script_chip(s), .headless = true, .duration = DURATION}, "fuzz");
    ck_assert_ptr_nonnull(b);
    int steps = 0;
    runner *r = runner_open(s, b, &(run_hooks){.interrupted = has_run_enough, .user = &steps});
    int status = runner_run(r);
    ck_assert(status == STATUS_OK || runner_problem(r));
    for (size_t i = 0; status == STATUS_OK && script_screen_at(s, i); i++)
        status = runner_show(r, script_screen_at(s, i));
    runner_close(r);
    board_close(b);
}

void target_run(tape in)
{
    script_problem problem = {0};
    script *s = script_parse("/dev/null/fuzz.eve", in.bytes, in.size, &(script_setup){0}, &problem);
    if (!s) {
        char text[PROBLEM_TEXT_SIZE];
        problem_spell(&problem, NULL, text);
        ck_assert(*problem.message && strstr(text, "fuzz.eve"));
        return;
    }
    if (!script_firmware(s))
        run(s);
    script_free(s);
}

/* ---- Inputs ---- */

static void put(seed *out, const char *text)
{
    seed_bytes(out, text, strlen(text));
}

static void put_expression(seed *out, uint32_t *state, int depth)
{
    static const char *const operators[] = {"+", "-", "*", "/", "%", "<<", ">>", "&", "<", "||"};
    static const char *const extremes[] = {"0x7FFFFFFFFFFFFFFF", "(1 << 62)",
                                           "(~0x7FFFFFFFFFFFFFFF)"};
    uint32_t choice = test_random(state);
    char number[16];
    snprintf(number, sizeof number, "(%d)", (int32_t)invent_address(state));
    put(out, choice >> 26 ? number : extremes[choice % COUNT_OF(extremes)]);
    if (depth && choice % 16 == 0) {
        put(out, operators[choice / 16 % COUNT_OF(operators)]);
        put_expression(out, state, depth - 1);
    }
}

/* The letters are those of a verb's signature, or of a command's arguments. */
static void put_arguments(seed *out, const char *letters, uint32_t *state)
{
    const char *separator = "(";
    for (; *letters && (*letters != '|' || test_random(state) % 2); letters++) {
        if (!isalpha(*letters))
            continue;
        put(out, separator);
        separator = ", ";
        if (*letters == 't') {
            put_expression(out, state, 1);
            put(out, separator);
        }
        if (strchr("swpfv", *letters))
            put(out, "\"FT801\"");
        else
            put_expression(out, state, 3);
    }
    put(out, *separator == '(' ? "();\n" : ");\n");
}

void target_extend(seed *out, uint32_t *state)
{
    const verb *v = NULL;
    eveline_command command;
    uint32_t choice;
    do
        choice = test_random(state) % 256;
    while (choice % 2 ? !(v = verb_at(choice / 2))
                      : !eveline_command_at("FT812", choice / 2, &command));
    for (const char *letter = choice % 2 ? v->name : command.name; *letter; letter++)
        seed_number(out, tolower(*letter), 1);
    put_arguments(out, choice % 2 ? v->signature : command.arguments, state);
}

static const char *const scripts[] = {
    "chip(\"FT800\"); boot(64, 48); // comment\nwr32(RAM_G + 4, 0x12345678); wr_file(8, \"f\");\n"
    "dl(CLEAR(1, 1, 1), BEGIN(POINTS), VERTEX2II(5, 6, 0, 0), DISPLAY()); dl_swap();\n"
    "spi(0x68, 0, 0); host_command(0); wait_ms(20); expect8(REG_ID, 0x7C, 1);\n",

    "boot(16, 16); const N = 3; x = -1; /* comment */\nrepeat (i, N) { repeat (2) {\n"
    "x = (x * 7 + i << 2) % 5 > 1 && !i ? ~x : 'a' ^ 0b11; cmd(x & 0); } }\n"
    "cmd_memcrc(0, 4, 0); expect_result(0x2144DF1C); expect_frame(\"a.png\", 2);\n"
    "mask(1, 1, 4, 4); expect_frame(\"a.png\", 0, 0, 16, 16); unmask(); expect_text(\"a.png\");\n",

    "chip(\"FT813\"); boot(64, 48); n = 0;\n"
    "screen home { cmd(TAG(1)); cmd_button(0, 0, 60, 20, 26, 0, \"Go\"); on_tap(1, next); }\n"
    "screen next { n = n + 1; show(home); cmd_number(5, 30, 26, 0, n); }\n"
    "show(home); tap(\"Go\"); expect_visible(\"1\"); expect_hidden(TAG(2));\n",

    "boot(64, 48); timeout(50); limit_words(100); limit_line_cost(90); cmd_dlstart();\n"
    "cmd_toggle(5, 5, 20, 26, 0, 0, \"a\\xFF\\377\\n\\\"\"); cmd(DISPLAY()); cmd_swap(); "
    "finish();\n"
    "drag(1, 1, 30, 30, 20); pinch(30, 20, 5, 20, 20); wait_for(\"a\"); wait_settled();\n",

    "\xEF\xBB\xBF"
    "cmd_text(1, 2, 28, OPT_CENTER, \xE2\x80\x9C"
    "caf\xC3\xA9\xE2\x80\x9D);\r\ncmd_scale(1.5, 2e1);\r\n",

    "boot(64, 48);\n",
    "firmware(\"program\", \"argument\"); answer_calibration(); press(3, 4, 10);\n",
};

const size_t target_seed_count = COUNT_OF(scripts);

void target_seed(size_t index, seed *out)
{
    put(out, scripts[index]);
}
