/* Mistakes that a command's arguments show, before it runs. */
#include "coproc/internal.h"
#include "core/bits.h"
#include "core/rom_layout.h"

/* False, after saying so, if the bytes that the command reads are not all there. */
static bool check_source(coproc *cp, uint32_t address, uint32_t size)
{
    core *c = cp->core;
    uint32_t end = c->family->ram_g_size;
    region_kind kind = memory_region(c, address).kind;
    bool is_chip_id = address == CHIP_ID_ADDRESS && size <= 4; /* beyond a BT88x's RAM_G */
    bool past_end = kind == REGION_RAM_G && !memory_in_ram_g(c, address, size) && !is_chip_id;
    if (size && kind == REGION_NONE)
        traffic_unmapped(c, cp->info->name, "reads", address, cp->author.opcode);
    else if (size && past_end)
        diag_report(c, DIAG_RAM_OVERFLOW, cp->author.opcode, "check the address and the size",
                    "%s reads %u bytes from 0x%06X, past the %u KiB of RAM_G of the %s",
                    cp->info->name, size, address, end >> 10, c->part->name);
    return kind != REGION_NONE && !past_end;
}

static void check_scratch(coproc *cp, const char *what, uint32_t address, uint32_t size)
{
    if (memory_count_granules(cp->core, address, size, GRANULE_PNG_SCRATCH))
        diag_report(cp->core, DIAG_PNG_SCRATCH, address, CURE_PNG_SCRATCH,
                    "%s reads %u bytes of %s from 0x%06X, which decoding a PNG has overwritten",
                    cp->info->name, size, what, address);
}

/* For bytes that mean something to the chip. */
static void check_contents(coproc *cp, const char *what, uint32_t address, uint32_t size)
{
    if (!check_source(cp, address, size))
        return;
    check_scratch(cp, what, address, size);
    uint32_t unwritten = memory_count_granules(cp->core, address, size, GRANULE_UNWRITTEN);
    if (unwritten)
        diag_report(cp->core, DIAG_UNWRITTEN_MEMORY, address,
                    "store them there first, and check the address and the size",
                    "%s reads %u bytes of %s from 0x%06X, of which %u were never written and are "
                    "noise after a cold start",
                    cp->info->name, size, what, address, MIN(unwritten << GRANULE_SHIFT, size));
}

static void check_list_end(coproc *cp, uint32_t address, uint32_t size)
{
    uint32_t offset = address - cp->core->family->ram_dl;
    if (offset < RAM_DL_SIZE && size > RAM_DL_SIZE - offset)
        diag_report(cp->core, DIAG_DL_OVERFLOW, cp->author.opcode,
                    "keep the list within 2048 words",
                    "%s writes %u bytes from RAM_DL + %u, past its %u bytes", cp->info->name, size,
                    offset, RAM_DL_SIZE);
}

static void check_font_in_use(coproc *cp, uint32_t font)
{
    uint32_t metrics;
    if (font < DL_HANDLES && coproc_font(cp, font, &metrics))
        check_contents(cp, "font metrics", metrics, ROM_FONT_BLOCK_SIZE);
}

static void check_handle(coproc *cp, diag_kind kind)
{
    uint32_t handle = cp->arg[0];
    if (handle >= DL_HANDLES)
        diag_report(cp->core, kind, handle % DL_HANDLES, "use a bitmap handle from 0 to 31",
                    "%s is given handle %d, which acts as %u", cp->info->name, cp->arg[0],
                    handle % DL_HANDLES);
}

static void check_new_font(coproc *cp)
{
    check_handle(cp, DIAG_NO_FONT);
    if (cp->author.opcode != CMD_ROMFONT && cp->arg[1] % 4)
        diag_report(
            cp->core, DIAG_MISALIGNED, cp->author.opcode, "load the font at a multiple of 4",
            "%s is given metrics at 0x%06X, which is not a whole word", cp->info->name, cp->arg[1]);
}

static void check_base(coproc *cp)
{
    if (cp->arg[0] < LEAST_BASE || cp->arg[0] > GREATEST_BASE)
        diag_report(cp->core, DIAG_BAD_ARGUMENT, CMD_SETBASE, "use a base from 2 to 36",
                    "CMD_SETBASE is given %d", cp->arg[0]);
}

/* A DISPLAY that follows CMD_SWAP races the end of the frame. The host may have written the rest
 * of the list itself, and a JUMP or a macro may lead anywhere. */
static void check_swap(coproc *cp)
{
    const display_list *list = cp->core->memory.back;
    uint32_t words = (cp->core->reg[REG_CMD_DL] + 1) / 4;
    if (!words || list->authors[words - 1].kind == AUTHOR_NOBODY ||
        list->authors[MIN(words, RAM_DL_WORDS - 1)].kind == AUTHOR_HOST)
        return;
    for (uint32_t word = words; word--;) {
        dl_opcode opcode = dl_opcode_of(load32(&list->bytes[4 * word]));
        if (opcode == DL_DISPLAY || opcode == DL_JUMP || opcode == DL_MACRO)
            return;
    }
    diag_report(cp->core, DIAG_MISSING_DISPLAY, 0, "send DISPLAY() before CMD_SWAP",
                "CMD_SWAP swaps in a list of %u words without DISPLAY, so the chip runs on into "
                "whatever RAM_DL held before",
                words);
}

void mistakes_in_command(coproc *cp)
{
    const int32_t *arg = cp->arg;
    uint32_t address = arg[0] & ADDRESS_MASK;
    switch (cp->author.opcode) {
    case CMD_SWAP:
        check_swap(cp);
        break;
    case CMD_APPEND:
        check_contents(cp, "a display list", address, arg[1]);
        break;
    case CMD_MEMCPY:
        if (check_source(cp, arg[1] & ADDRESS_MASK, arg[2]))
            check_scratch(cp, "data", arg[1] & ADDRESS_MASK, arg[2]);
        check_list_end(cp, address, arg[2]);
        break;
    case CMD_MEMSET:
        check_list_end(cp, address, arg[2]);
        break;
    case CMD_MEMWRITE:
    case CMD_MEMZERO:
        check_list_end(cp, address, arg[1]);
        break;
    case CMD_MEMCRC:
        check_source(cp, address, arg[1]);
        break;
    case CMD_REGREAD:
        check_source(cp, address, 4);
        break;
    case CMD_TEXT:
    case CMD_NUMBER:
        check_font_in_use(cp, arg[2]);
        break;
    case CMD_TOGGLE:
        check_font_in_use(cp, arg[3]);
        break;
    case CMD_BUTTON:
    case CMD_KEYS:
        check_font_in_use(cp, arg[4]);
        break;
    case CMD_SETFONT:
    case CMD_SETFONT2:
    case CMD_ROMFONT:
        check_new_font(cp);
        break;
    case CMD_SETSCRATCH:
        check_handle(cp, DIAG_BAD_ARGUMENT);
        break;
    case CMD_SETBASE:
        check_base(cp);
        break;
    default:
        break;
    }
}
