#include "tests/coproc/widgets/bench.h"

#include <string.h>

bench_state bench;

static void record_word(void *owner, uint32_t word)
{
    bench_state *b = owner;
    if (b->count == BENCH_WORDS)
        ck_abort_msg("a command writes without end");
    b->words[b->count++] = word;
    size_t used = strlen(b->glyphs);
    if (dl_opcode_of(word) == DL_VERTEX2II && used + 1 < sizeof b->glyphs)
        b->glyphs[used] = (char)(word & 127);
}

static void record_missing_font(void *owner, int font)
{
    bench_state *b = owner;
    b->missing_font = font;
}

static void make_font(uint8_t *metrics, uint32_t number)
{
    memset(metrics, 8, 128);
    metrics['i'] = 3;
    uint32_t fields[] = {FORMAT_L4, 6, 12, number, number * 0x1000};
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        store32(metrics + 128 + 4 * i, fields[i]);
}

void bench_start(family_id id)
{
    const family *of = family_get(id);
    memset(&bench, 0, sizeof bench);
    store32(bench.memory + of->rom_end - 4, BENCH_FONT_TABLE);
    for (uint32_t number = 16; number <= of->last_font; number++)
        make_font(bench.memory + BENCH_FONT_TABLE + (number - 16) * BENCH_METRICS_SIZE, number);
    bench.canvas = (canvas){.family = of,
                            .memory = bench.memory,
                            .owner = &bench,
                            .emit = record_word,
                            .no_font = record_missing_font};
    canvas_reset(&bench.canvas);
}

void bench_run(widget_command *command, const char *text, const int32_t arg[BENCH_ARGUMENTS])
{
    bench.count = 0;
    bench.missing_font = -1;
    memset(bench.glyphs, 0, sizeof bench.glyphs);
    memcpy(bench.arg, arg, sizeof bench.arg);
    command(&bench.canvas, bench.arg, text);
}

bool bench_wrote(const uint32_t *words, size_t count)
{
    for (size_t start = 0; start + count <= bench.count; start++)
        if (memcmp(bench.words + start, words, count * sizeof *words) == 0)
            return true;
    return false;
}

size_t bench_count(dl_opcode opcode)
{
    size_t count = 0;
    for (size_t i = 0; i < bench.count; i++)
        count += dl_opcode_of(bench.words[i]) == opcode;
    return count;
}
