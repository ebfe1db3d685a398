#include "emu/window/facts.h"

#include "emu/board/state.h"

#include <inttypes.h>
#include <stdlib.h>

void facts_follow(fact_finder *finder, eveline *chip)
{
    uint64_t now = eveline_time(chip), span = now - finder->time;
    if (span < BOARD_SECOND)
        return;
    uint64_t swaps = eveline_get(chip, EVELINE_SWAPS), bus_ns = eveline_get(chip, EVELINE_BUS_NS);
    finder->facts.swap_rate = (double)(swaps - finder->swaps) * BOARD_SECOND / (double)span;
    finder->facts.bus_load = (double)(bus_ns - finder->bus_ns) / (double)span;
    finder->time = now;
    finder->swaps = swaps;
    finder->bus_ns = bus_ns;
}

static int line_at(const eveline *chip, int x, int y)
{
    eveline_screen_to_frame(chip, &x, &y);
    return y;
}

static void gather_costs(facts *f, eveline *chip)
{
    uint32_t costs[OUTLINE_LINES];
    f->lines = outline_costs(chip, costs);
    f->budget = (uint32_t)eveline_get(chip, EVELINE_LINE_BUDGET);
    int first = line_at(chip, 0, 0);
    f->lines_vertical = line_at(chip, 1, 0) != first;
    bool reversed = line_at(chip, 1, 1) < first;
    f->worst_cost = 0;
    for (size_t i = 0; i < f->lines; i++) {
        f->costs[i] = costs[reversed ? f->lines - 1 - i : i];
        if (f->costs[i] > f->worst_cost)
            f->worst_cost = f->costs[i];
    }
}

static void describe_stroke(stroke_fact *fact, const board *b, const eveline_word *words,
                            eveline_stroke stroke)
{
    eveline_shape shape = {0};
    eveline_shape_at(b->chip, stroke.shape, &shape);
    *fact = (stroke_fact){.index = shape.word, .color = stroke.color, .box = shape.box};
    const char *part = eveline_part_of(b->chip).name;
    const eveline_word *word = &words[shape.word % OUTLINE_WORDS];
    if (shape.begin != shape.word)
        eveline_disassemble(part, words[shape.begin % OUTLINE_WORDS].word, fact->begin,
                            sizeof fact->begin);
    eveline_disassemble(part, word->word, fact->word, sizeof fact->word);
    snprintf(fact->author, sizeof fact->author, "%s", outline_author(word));
    fact->line = word->mark;
}

static bool sample(eveline *chip, eveline_view view, pixel_pick pick, uint32_t mask,
                   uint32_t *value)
{
    int width, height;
    const uint32_t *pixels = eveline_screen(chip, view, &width, &height);
    if (!pixels || pick.x >= width || pick.y >= height)
        return false;
    *value = pixels[pick.y * width + pick.x] & mask;
    return true;
}

static void gather_pixel(pixel_facts *p, const board *b, const eveline_word *words, pixel_pick pick)
{
    *p = (pixel_facts){.x = pick.x, .y = pick.y};
    uint32_t alpha = 0;
    p->found = pick.active && sample(b->chip, EVELINE_VIEW_DRAWN, pick, 0xFFFFFF, &p->color) &&
               sample(b->chip, EVELINE_VIEW_ALPHA, pick, 0xFF, &alpha) &&
               sample(b->chip, EVELINE_VIEW_TAG, pick, 0xFF, &p->tag) &&
               sample(b->chip, EVELINE_VIEW_STENCIL, pick, 0xFF, &p->stencil);
    p->color |= alpha << 24;
    size_t count = p->found ? eveline_strokes(b->chip, pick.x, pick.y, NULL, 0) : 0;
    eveline_stroke *strokes = count ? calloc(count, sizeof *strokes) : NULL;
    if (!strokes)
        return;
    eveline_strokes(b->chip, pick.x, pick.y, strokes, count);
    p->shape_count = count;
    /* Where there is no room for all, the blank corners of glyphs and the like are left out. */
    for (size_t i = count; i-- && p->stroke_count < FACT_STROKES;)
        if (count <= FACT_STROKES || !i || (strokes[i].color ^ strokes[i - 1].color) & 0xFFFFFF)
            describe_stroke(&p->strokes[p->stroke_count++], b, words, strokes[i]);
    free(strokes);
}

static void gather_findings(facts *f, const eveline *chip)
{
    eveline_diagnostic d;
    for (f->finding_count = 0; eveline_diagnostic_at(chip, f->finding_count, &d);)
        f->finding_count++;
    for (size_t i = 0; i < f->finding_count && i < FACT_FINDINGS; i++) {
        finding_fact *finding = &f->findings[i];
        eveline_diagnostic_at(chip, f->finding_count - 1 - i, &d);
        finding->error = d.error;
        if (d.count > 1)
            snprintf(finding->label, sizeof finding->label, "%s x%" PRIu64, d.code, d.count);
        else
            snprintf(finding->label, sizeof finding->label, "%s", d.code);
        snprintf(finding->message, sizeof finding->message, "%s", d.message);
    }
}

void facts_gather(fact_finder *finder, const board *b, pixel_pick pick)
{
    facts *f = &finder->facts;
    uint64_t frame_ns = eveline_get(b->chip, EVELINE_FRAME_NS);
    f->time = board_time(b);
    f->frames = eveline_get(b->chip, EVELINE_FRAMES);
    f->frame_rate = frame_ns ? (double)BOARD_SECOND / (double)frame_ns : 0;
    f->words = eveline_list(b->chip, finder->words, OUTLINE_WORDS);
    f->ram_written = eveline_get(b->chip, EVELINE_RAM_WRITTEN);
    f->ram_size = eveline_part_of(b->chip).ram_size;
    gather_costs(f, b->chip);
    gather_pixel(&f->pixel, b, finder->words, pick);
    gather_findings(f, b->chip);
}
