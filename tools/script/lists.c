/* The display list that dl() writes, and the chores that a sketch or a screen leaves to the runner:
 * starting a list, clearing it, ending it and swapping it in. */
#include "tools/script/link.h"
#include "tools/script/words.h"

enum {
    OFFERED_SIZE = 4 /* bytes: the CLEAR */
};

static uint64_t swaps(const runner *r)
{
    return eveline_get(runner_chip(r), EVELINE_SWAPS);
}

void list_append(runner *r, uint32_t word)
{
    /* Words past the end go out all the same: the chip explains that mistake. */
    link_store(r, (uint32_t)(r->names.ram_dl + 4 * r->list_count) % ADDRESS_SPACE, word, 4);
    if (r->list_count < LIST_WORDS)
        r->list[r->list_count] = word;
    r->list_count++;
}

static void swap_directly(runner *r)
{
    link_store(r, r->names.dlswap, SWAP_AT_FRAME, 4);
    link_await_swap(r);
    r->list_count = 0;
    r->clear_added = false;
}

void list_swap(runner *r)
{
    link_capture_word(r, r->names.dlstart);
    for (size_t i = 0; i < r->list_count && i < LIST_WORDS; i++)
        link_capture_word(r, r->list[i]);
    link_capture_word(r, r->names.swap);
    swap_directly(r);
}

static void keep(runner *r, list_keeping how)
{
    link_finish(r);
    link_await_swap(r);
    r->keeping = how;
    r->clear_added = how == LIST_OFFERED;
    r->list_wanted = r->list_written = false;
    r->list_swaps = swaps(r);
}

void list_offer(runner *r)
{
    link_feed_word(r, r->names.dlstart);
    link_feed_word(r, WORD_CLEAR_ALL);
    keep(r, LIST_OFFERED);
}

void list_adopt(runner *r)
{
    if (r->script->sketch || r->drawing_screen)
        keep(r, LIST_ADOPTED);
}

static void complete_direct_list(runner *r)
{
    size_t count = r->list_count;
    bool may_clear = count < LIST_WORDS - 1;
    for (size_t i = 0; may_clear && i < count; i++)
        may_clear = !word_is(r->list[i], WORD_CLEAR) && !word_branches(r->list[i]);
    if (may_clear) {
        r->list_count = 0;
        uint32_t word = WORD_CLEAR_ALL;
        for (size_t i = 0; i <= count; i++) {
            uint32_t displaced = r->list[i];
            list_append(r, word);
            word = displaced;
        }
    }
    if (r->list_count < LIST_WORDS)
        list_append(r, WORD_DISPLAY);
    list_swap(r);
    r->clear_added = may_clear;
}

static bool has_swapped(runner *r)
{
    link_await_swap(r);
    return swaps(r) != r->list_swaps;
}

void list_complete(runner *r)
{
    if (r->keeping == LIST_SCRIPTS || !link_drain(r) || link_faulted(r))
        return;
    /* By its own CMD_SWAP or REG_DLSWAP, or with a command such as CMD_SPINNER. */
    bool swapped = has_swapped(r);
    if (r->list_count && !swapped) {
        complete_direct_list(r);
    } else if (r->list_written && !swapped) {
        link_capture_word(r, r->names.swap);
        swap_directly(r);
    } else if (!swapped) {
        if (link_peek(r, r->names.cmd_dl) <= OFFERED_SIZE && !r->drawing_screen)
            return;
        link_feed_word(r, WORD_DISPLAY);
        link_feed_word(r, r->names.swap);
        link_finish(r);
    }
    r->keeping = LIST_SCRIPTS;
    r->list_wanted = r->script->sketch && !swapped && !r->drawing_screen;
}

void list_prepare(runner *r)
{
    if (r->list_wanted)
        list_offer(r);
}
