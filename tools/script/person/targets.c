/* Finds a text or a tag on the screen. */
#include "tools/script/person/state.h"

#include <eveline/inspect.h>
#include <inttypes.h>
#include <string.h>

enum {
    UNSET_TAG = 255,   /* of whatever is drawn before the first TAG */
    LONGEST_SHOWN = 60 /* characters of a text, in a message */
};

/* What makes a text likelier to be the one meant. */
enum {
    CLAIM_WORDS = 1,
    CLAIM_TOUCHABLE = 2,
    CLAIM_WHOLE = 4
};

target target_of(runner *r, const call *c, size_t index)
{
    const argument *a = &c->arguments[index];
    if (a->kind == ARGUMENT_TAG)
        return (target){.tag = (uint8_t)runner_ranged(r, c, index, 0, TAGS - 1, "a tag")};
    if (!a->bytes[strspn(a->bytes, " ")])
        runner_stop(r, STATUS_USAGE, a->at, "there is nothing to see in this text");
    return (target){.text = a->bytes};
}

static bool starts_word(const char *text, const char *at)
{
    while (at > text && strchr("([<\"'", at[-1]))
        at--;
    return at == text || at[-1] == ' ';
}

static bool ends_word(const char *after)
{
    after += strspn(after, ".,:;!?)]>\"'");
    return !*after || *after == ' ';
}

/* Whole words only, so that "Count: 1" is not found in "Count: 10" or "Count: 1.5". The
 * punctuation around a word is no part of it, or expect_hidden("Error") would miss "Error: 5". */
static const char *find_words(const char *text, const char *words)
{
    size_t length = strlen(words);
    for (const char *at = text; (at = strstr(at, words)); at++)
        if ((*at == ' ' || starts_word(text, at)) &&
            (at[length - 1] == ' ' || ends_word(at + length)))
            return at;
    return NULL;
}

static int claim_of(runner *r, const eveline_text *seen, const char *words, spot *middle)
{
    const char *at = find_words(seen->text, words);
    if (!at)
        return 0;
    size_t before = (size_t)(at - seen->text), length = strlen(words);
    const char *after = at + length;
    bool whole = strspn(seen->text, " ") >= before && !after[strspn(after, " ")];
    size_t across = (size_t)seen->box.width * (2 * before + length) / (2 * strlen(seen->text));
    *middle = (spot){seen->box.x + (int)across, seen->box.y + seen->box.height / 2};
    uint8_t tag = tags_at(r, *middle);
    return CLAIM_WORDS | (whole ? CLAIM_WHOLE : 0) |
           (tag && tag != UNSET_TAG ? CLAIM_TOUCHABLE : 0);
}

static size_t find_text(runner *r, const char *words, spot places[2])
{
    size_t count = 0;
    int best = CLAIM_WORDS;
    eveline_text seen;
    for (size_t i = 0; eveline_text_at(runner_chip(r), i, &seen); i++) {
        spot middle;
        int claim = claim_of(r, &seen, words, &middle);
        if (claim < best)
            continue;
        count = claim > best ? 0 : count;
        best = claim;
        if (count < 2)
            places[count] = middle;
        count++;
    }
    return count;
}

static bool is_scanning(runner *r)
{
    return eveline_get(runner_chip(r), EVELINE_FRAME_NS);
}

size_t target_find(runner *r, target t, spot places[2])
{
    if (!is_scanning(r))
        return 0;
    size_t count = t.text ? find_text(r, t.text, places) : tags_find(r, t.tag, places);
    for (size_t i = 0; i < count && i < 2; i++)
        eveline_screen_to_frame(runner_chip(r), &places[i].x, &places[i].y);
    return count;
}

/* An overflow ends in dots. */
PRINTF_LIKE(2, 3) static void append(char text[PERSON_TEXT_SIZE], const char *format, ...)
{
    size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    if ((size_t)vsnprintf(text + used, PERSON_TEXT_SIZE - used, format, arguments) >=
        PERSON_TEXT_SIZE - used)
        memcpy(text + PERSON_TEXT_SIZE - sizeof "...", "...", sizeof "...");
    va_end(arguments);
}

static void append_quoted(char text[PERSON_TEXT_SIZE], const char *words)
{
    append(text, "\"");
    for (size_t i = 0; words[i] && i < LONGEST_SHOWN; i++)
        if (words[i] >= ' ' && words[i] <= '~')
            append(text, "%s%c", strchr("\"\\", words[i]) ? "\\" : "", words[i]);
        else
            append(text, "\\%03o", (unsigned char)words[i]);
    append(text, "\"%s", strlen(words) > LONGEST_SHOWN ? "..." : "");
}

const char *target_spell(target t, char text[PERSON_TEXT_SIZE])
{
    *text = 0;
    if (t.text)
        append_quoted(text, t.text);
    else
        append(text, "TAG(%u)", t.tag);
    return text;
}

const char *target_spell_others(runner *r, target t, char text[PERSON_TEXT_SIZE])
{
    *text = 0;
    if (!is_scanning(r)) {
        append(text, "the chip scans out no frames: %s", board_why_no_frame(r->board));
    } else if (t.text) {
        eveline_text seen;
        for (size_t i = 0; eveline_text_at(runner_chip(r), i, &seen); i++) {
            append(text, "%s", i ? ", " : "the screen shows ");
            append_quoted(text, seen.text);
        }
    } else {
        bool present[TAGS];
        tags_list(r, present);
        for (unsigned tag = 0; tag < TAGS; tag++)
            if (present[tag])
                append(text, "%s%u", *text ? ", " : "the screen's tags are ", tag);
    }
    return *text ? text : "the screen shows no text";
}

void target_await(runner *r, const call *c, target t, bool present, uint64_t limit)
{
    runner_wait(r, 0); /* shows a sketch */
    uint64_t start = board_time(r->board), looked = BOARD_NEVER;
    char name[PERSON_TEXT_SIZE], others[PERSON_TEXT_SIZE];
    for (spot places[2];; runner_wait(r, PERSON_GLANCE)) {
        uint64_t serial = eveline_get(runner_chip(r), EVELINE_SCREEN_SERIAL);
        if ((t.text || serial != looked) && (target_find(r, t, places) > 0) == present)
            return;
        looked = serial;
        if (board_time(r->board) - start >= limit)
            break;
    }
    if (present)
        view_fail(r, c, false, "%s has not appeared within %" PRIu64 " ms; %s",
                  target_spell(t, name), limit / BOARD_MS, target_spell_others(r, t, others));
    view_fail(r, c, false, "%s is still on the screen after %" PRIu64 " ms", target_spell(t, name),
              limit / BOARD_MS);
}
