/* A canvas that records what the widgets write and report, over a ROM of made-up fonts. */
#ifndef TESTS_COPROC_WIDGETS_BENCH_H
#define TESTS_COPROC_WIDGETS_BENCH_H

#include "coproc/widgets/widgets.h"
#include "core/bits.h"
#include "tests/support/suite.h"

/* Font n is L4, 12 pixels wide and n high, with its glyphs at n * 0x1000. Its "i" advances by 3
 * pixels and every other character by 8. */
enum {
    BENCH_FONT_TABLE = 0x30000,
    BENCH_METRICS_SIZE = 148,
    BENCH_WORDS = 1 << 16,
    BENCH_ARGUMENTS = 13,
};

typedef struct {
    canvas canvas;
    uint8_t memory[ADDRESS_SPACE + MEMORY_GUARD];
    int32_t arg[BENCH_ARGUMENTS];
    uint32_t words[BENCH_WORDS];
    size_t count;
    char glyphs[64];  /* the cells of the first VERTEX2II words */
    int missing_font; /* as last reported, or -1 */
} bench_state;

extern bench_state bench;

void bench_start(family_id id);

/* Forgets what was recorded, and runs one command. */
void bench_run(widget_command *command, const char *text, const int32_t arg[BENCH_ARGUMENTS]);

bool bench_wrote(const uint32_t *words, size_t count);
size_t bench_count(dl_opcode opcode);

#define RUN(name, text, ...) bench_run(widget_##name, text, (int32_t[BENCH_ARGUMENTS]){__VA_ARGS__})
#define WORD_COUNT(...) COUNT_OF(((uint32_t[]){__VA_ARGS__}))

/* These words were written in a row; these and no others were written. */
#define EXPECT_RUN(...)                                                                            \
    ck_assert_msg(bench_wrote((uint32_t[]){__VA_ARGS__}, WORD_COUNT(__VA_ARGS__)),                 \
                  "not written: %s", #__VA_ARGS__)
#define EXPECT_ONLY(...)                                                                           \
    do {                                                                                           \
        EXPECT_RUN(__VA_ARGS__);                                                                   \
        ck_assert_uint_eq(bench.count, WORD_COUNT(__VA_ARGS__));                                   \
    } while (0)

#define WORD(opcode, arguments) dl_word(DL_##opcode, arguments)
#define AT(x, y) dl_vertex2f(x, y)
#define GLYPH(x, y, font, code) dl_vertex2ii(x, y, font, code)
#define BLEND(source, destination) WORD(BLEND_FUNC, BLEND_##source << 3 | BLEND_##destination)
#define OPEN WORD(SAVE_CONTEXT, 0), WORD(VERTEX_FORMAT, 2)
#define CLOSE WORD(RESTORE_CONTEXT, 0)
#define WHITE WORD(COLOR_RGB, 0xFFFFFF)
#define BLACK WORD(COLOR_RGB, 0)
#define FOREGROUND WORD(COLOR_RGB, 0x003870)
#define BACKGROUND WORD(COLOR_RGB, 0x002040)

#endif
