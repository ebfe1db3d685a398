#include "tools/script/verbs.h"

#include "tools/script/person/person.h"

// clang-format off
static const verb verbs[] = {
    {"chip",               "w",        "\"PART\"",                    VERB_OUTERMOST, act_chip, 0},
    {"firmware",           "p|w*",     "\"program\"[, \"argument\", ...]", VERB_OUTERMOST, NULL, 0},
    {"boot",               "ii",       "width, height",               VERB_DRIVES | VERB_OUTERMOST, act_boot, 0},
    {"spi",                "i*",       "byte, ...",                   VERB_DRIVES, act_spi, 0},
    {"host_command",       "i|i",      "command[, parameter]",        VERB_DRIVES, act_host_command, 0},
    {"wr8",                "ii",       "address, value",              VERB_DRIVES, act_write, 1},
    {"wr16",               "ii",       "address, value",              VERB_DRIVES, act_write, 2},
    {"wr32",               "ii",       "address, value",              VERB_DRIVES, act_write, 4},
    {"wr_file",            "if",       "address, \"file\"",           VERB_DRIVES, act_write_file, 0},
    {"dl",                 "i*",       "word, ...",                   VERB_DRIVES, act_dl, 0},
    {"dl_swap",            "",         "",                            VERB_DRIVES, act_dl_swap, 0},
    {"cmd",                "i*",       "word, ...",                   VERB_DRIVES, act_cmd, 0},
    {"cmd_file",           "f",        "\"file\"",                    VERB_DRIVES, act_cmd_file, 0},
    {"finish",             "",         "",                            0, act_finish, 0},
    {"wait_ms",            "i",        "ms",                          0, act_wait_ms, 0},
    {"show",               "n",        "screen",                      VERB_DRIVES, act_show, 0},
    {"on_tap",             "in",       "tag, screen",                 VERB_IN_SCREEN, act_on_tap, 0},
    {"expect8",            "ii|i",     "address, value[, tolerance]", VERB_OBSERVES, act_expect_memory, 1},
    {"expect16",           "ii|i",     "address, value[, tolerance]", VERB_OBSERVES, act_expect_memory, 2},
    {"expect32",           "ii|i",     "address, value[, tolerance]", VERB_OBSERVES, act_expect_memory, 4},
    {"expect_dl",          "|i*",      "word, ...",                   VERB_DRIVES | VERB_OBSERVES, act_expect_dl, 0},
    {"expect_result",      "i*",       "word, ...",                   VERB_DRIVES | VERB_OBSERVES, act_expect_result, 0},
    {"expect_matrix",      "iiiiii",   "a, b, c, d, e, f",            VERB_DRIVES | VERB_OBSERVES, act_expect_result, 0},
    {"touch",              "iii",      "finger, x, y",                VERB_OBSERVES, act_touch, 0},
    {"release",            "|i",       "[finger]",                    VERB_OBSERVES, act_release, 0},
    {"expect_frame",       "g|i|iii|i", "\"file.png\"[, x, y, width, height][, tolerance]", VERB_OBSERVES, act_expect_frame, 0},
    {"expect_text",        "g",        "\"file.png\"",                VERB_OBSERVES, act_expect_text, 0},
    {"mask",               "iiii",     "x, y, width, height",         VERB_OBSERVES, act_mask, 0},
    {"unmask",             "",         "",                            VERB_OBSERVES, act_unmask, 0},
    {"tap",                "t",        "place",                       VERB_OBSERVES, act_tap, 0},
    {"press",              "t|i",      "place[, ms]",                 VERB_OBSERVES, act_press, 0},
    {"drag",               "tt|i",     "from, to[, ms]",              VERB_OBSERVES, act_drag, 0},
    {"pinch",              "tii|i",    "place, from, to[, ms]",       VERB_OBSERVES, act_pinch, 0},
    {"answer_calibration", "",         "",                            VERB_OBSERVES, act_answer_calibration, 0},
    {"timeout",            "i",        "ms",                          VERB_OBSERVES, act_timeout, 0},
    {"wait_for",           "v|i",      "target[, ms]",                VERB_OBSERVES, act_wait_for, 0},
    {"wait_gone",          "v|i",      "target[, ms]",                VERB_OBSERVES, act_wait_gone, 0},
    {"wait_settled",       "|i",       "[ms]",                        VERB_OBSERVES, act_wait_settled, 0},
    {"expect_visible",     "v",        "target",                      VERB_OBSERVES, act_expect_visible, 0},
    {"expect_hidden",      "v",        "target",                      VERB_OBSERVES, act_expect_hidden, 0},
    {"expect_settled",     "|i",       "[ms]",                        VERB_OBSERVES, act_expect_settled, 0},
    {"limit_words",        "i",        "words",                       VERB_OBSERVES, act_limit_words, 0},
    {"limit_line_cost",    "i",        "percent",                     VERB_OBSERVES, act_limit_line_cost, 0},
};
// clang-format on

const verb verb_command = {.flags = VERB_DRIVES, .act = act_command};

const verb *verb_at(size_t index)
{
    return index < sizeof verbs / sizeof *verbs ? &verbs[index] : NULL;
}
