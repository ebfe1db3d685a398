/* The few display-list words that the runner itself writes or looks for; the same on every part. */
#ifndef TOOLS_SCRIPT_WORDS_H
#define TOOLS_SCRIPT_WORDS_H

#include <stdbool.h>
#include <stdint.h>

enum {
    WORD_DISPLAY = 0x00000000,
    WORD_CALL = 0x1D000000,
    WORD_JUMP = 0x1E000000,
    WORD_CLEAR = 0x26000000,
    WORD_CLEAR_ALL = WORD_CLEAR | 7,
    SWAP_AT_FRAME = 2 /* for REG_DLSWAP */
};

static inline bool word_is(uint32_t word, uint32_t kind)
{
    return word >> 24 == kind >> 24;
}

/* Whether it names another word by its place, so that the list cannot be moved. */
static inline bool word_branches(uint32_t word)
{
    return word_is(word, WORD_CALL) || word_is(word, WORD_JUMP);
}

#endif
