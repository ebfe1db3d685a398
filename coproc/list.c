/* The display list that the coprocessor builds in RAM_DL, and its swap. */
#include "coproc/internal.h"
#include "core/bits.h"

#include <stdio.h>

enum {
    LIST_FULL = RAM_DL_SIZE - 1, /* in REG_CMD_DL */
    USERS_NAMED = 3,
    USERS_SIZE = 192,
    PLAIN_WORDS = CMD_LIMIT, /* in place of an opcode */
    APPEND_PIECE = 1024,
};

#define CURE_OVERFLOW                                                                              \
    "begin each list with CMD_DLSTART; draw less, use OPT_FLAT, or turn static parts into a "      \
    "bitmap"

/* "1800 by 8 x CMD_KEYS, 12 by plain words". */
static const char *name_users(const display_list *list, char text[USERS_SIZE])
{
    unsigned words[PLAIN_WORDS + 1] = {0}, runs[PLAIN_WORDS + 1] = {0};
    for (const author *a = list->authors; a < list->authors + RAM_DL_WORDS; a++) {
        int user = a->kind == AUTHOR_COMMAND ? a->opcode : PLAIN_WORDS;
        words[user]++;
        runs[user] += a == list->authors || a[-1].serial != a->serial;
    }
    int length = 0;
    for (int named = 0; named < USERS_NAMED; named++) {
        int most = 0;
        for (int user = 1; user <= PLAIN_WORDS; user++)
            most = words[user] > words[most] ? user : most;
        if (!words[most])
            break;
        length +=
            snprintf(text + length, USERS_SIZE - length, "%s%u ", named ? ", " : "", words[most]);
        if (most == PLAIN_WORDS)
            length += snprintf(text + length, USERS_SIZE - length, "sent as plain words");
        else
            length += snprintf(text + length, USERS_SIZE - length, "from %u x %s",
                               MAX(runs[most], 1), command_named_by(most)->name);
        words[most] = 0;
    }
    return text;
}

static void put_word(coproc *cp, uint32_t offset, uint32_t word)
{
    display_list *list = cp->core->memory.back;
    store32(&list->bytes[offset & ~3U], word);
    list->authors[offset / 4] = cp->author;
}

void coproc_emit(coproc *cp, uint32_t word)
{
    uint32_t *offset = &cp->core->reg[REG_CMD_DL];
    char users[USERS_SIZE];
    if (cp->state == COPROC_STOPPED)
        return;
    if (*offset == LIST_FULL) {
        coproc_fault(cp, DIAG_DL_OVERFLOW, CURE_OVERFLOW,
                     "%s does not fit in RAM_DL, whose 2048 words are taken: %s",
                     cp->info ? cp->info->name : "a display-list word",
                     name_users(cp->core->memory.back, users));
        return;
    }
    put_word(cp, *offset, word);
    *offset = MIN(*offset + 4, LIST_FULL);
    coproc_charge(cp, cp->info ? WORK_WIDGET_WORD : WORK_LIST_WORD, 1);
}

step run_dlstart(coproc *cp)
{
    if (cp->core->reg[REG_DLSWAP])
        return STEP_FRAME;
    cp->core->reg[REG_CMD_DL] = 0;
    return STEP_DONE;
}

step run_swap(coproc *cp)
{
    register_write(cp->core, REG_DLSWAP, DLSWAP_FRAME);
    return STEP_DONE;
}

step run_sync(coproc *cp)
{
    uint32_t frames = cp->core->reg[REG_FRAMES];
    if (!cp->runs)
        cp->progress = frames;
    return cp->runs && (frames != cp->progress || !scanout_running(cp->screen)) ? STEP_DONE
                                                                                : STEP_FRAME;
}

static void check_append(coproc *cp, uint32_t address, uint32_t size)
{
    core *c = cp->core;
    char users[USERS_SIZE];
    uint32_t room = (RAM_DL_SIZE - c->reg[REG_CMD_DL]) & ~3U;
    uint8_t last[4];
    memory_peek(c, address + size - 4, last, sizeof last);
    if (address % 4 || size % 4)
        diag_report(c, DIAG_MISALIGNED, CMD_APPEND, "make the address and the size multiples of 4",
                    "CMD_APPEND copies %u bytes from 0x%06X, which are not whole words", size,
                    address);
    if (size > room)
        diag_report(
            c, DIAG_DL_OVERFLOW, CMD_APPEND, CURE_OVERFLOW,
            "CMD_APPEND of %u words finds room for %u in RAM_DL, and wraps over the start of "
            "the list. Of its 2048 words: %s",
            size / 4, room / 4, name_users(c->memory.back, users));
    else if (size && size == room && dl_opcode_of(load32(last)) != DL_DISPLAY)
        diag_report(c, DIAG_DL_OVERFLOW, CMD_APPEND, CURE_OVERFLOW,
                    "CMD_APPEND of %u words fills RAM_DL and leaves no room for DISPLAY, so what "
                    "follows wraps over the start of the list",
                    size / 4);
}

/* A plain copy, which knows nothing of the end of RAM_DL. */
step run_append(coproc *cp)
{
    uint32_t address = cp->arg[0] & ADDRESS_MASK, size = cp->arg[1];
    uint32_t *offset = &cp->core->reg[REG_CMD_DL];
    if (!cp->runs)
        check_append(cp, address, size);
    uint8_t bytes[APPEND_PIECE];
    uint32_t piece = MIN((size - cp->progress) & ~3U, sizeof bytes);
    memory_read(cp->core, address + cp->progress, bytes, piece);
    for (uint32_t at = 0; at < piece; at += 4) {
        uint32_t place = *offset == LIST_FULL ? 0 : *offset;
        put_word(cp, place, load32(bytes + at));
        *offset = (place + 4) % RAM_DL_SIZE;
    }
    coproc_charge(cp, WORK_COPY_BYTE, piece);
    cp->progress += piece;
    return size - cp->progress < 4 ? STEP_DONE : STEP_AGAIN;
}
