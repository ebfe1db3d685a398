/* chip() and boot(). */
#include "emu/board/lookup.h"
#include "tools/script/link.h"
#include "tools/script/words.h"

#include <string.h>

enum {
    LONGEST_BOOT_MS = 300, /* by the data sheet */
    GPIO_DISP = 0x80,
    FRAME_RATE = 60
};

typedef struct {
    int width, height;
    int hcycle, hoffset, hsync1, vcycle, voffset, vsync1, pclk;
} timing;

static const timing wqvga = {480, 272, 548, 43, 41, 292, 12, 10, 5};
static const timing wvga = {800, 480, 928, 88, 48, 525, 32, 3, 2};
static const timing svga = {800, 600, 1056, 216, 128, 628, 27, 4, 1};

/* An unusual size gets the porches of 800x480, and the pixel clock nearest to 60 frames a second.
 */
static timing timing_for(int width, int height, uint64_t clock_hz)
{
    if (width <= wqvga.width && height <= wqvga.height)
        return wqvga;
    if (width == svga.width && height == svga.height)
        return svga;
    timing t = wvga;
    t.hcycle += width - t.width;
    t.vcycle += height - t.height;
    uint64_t pixel_hz = (uint64_t)t.hcycle * t.vcycle * FRAME_RATE;
    uint64_t divisor = (clock_hz + pixel_hz / 2) / pixel_hz;
    t.pclk = divisor ? (int)divisor : 1;
    return t;
}

void boot_learn_names(runner *r)
{
    const eveline *chip = runner_chip(r);
    r->names = (chip_names){
        .ram_dl = lookup_constant(chip, "RAM_DL"),
        .ram_cmd = lookup_constant(chip, "RAM_CMD"),
        .cmd_read = lookup_constant(chip, "REG_CMD_READ"),
        .cmd_write = lookup_constant(chip, "REG_CMD_WRITE"),
        .cmd_dl = lookup_constant(chip, "REG_CMD_DL"),
        .dlswap = lookup_constant(chip, "REG_DLSWAP"),
        .media_read = lookup_constant(chip, "REG_MEDIAFIFO_READ"),
        .touch_tag = lookup_constant(chip, "REG_TOUCH_TAG"),
        .touch_xy = lookup_constant(chip, "REG_TOUCH_SCREEN_XY"),
        .dlstart = lookup_constant(chip, "CMD_DLSTART"),
        .swap = lookup_constant(chip, "CMD_SWAP"),
        .memwrite = lookup_constant(chip, "CMD_MEMWRITE"),
    };
}

static void set(runner *r, const char *name, int value)
{
    link_store(r, lookup_constant(runner_chip(r), name), (uint32_t)value, 4);
}

void boot_await(runner *r)
{
    for (int ms = 0; ms < LONGEST_BOOT_MS && !eveline_get(runner_chip(r), EVELINE_AWAKE); ms++)
        runner_pass(r, BOARD_MS);
}

void boot_chip(runner *r, int width, int height)
{
    static const uint8_t active[3] = {0};
    eveline *chip = runner_chip(r);
    r->boot_swaps = UINT64_MAX;
    link_transaction(r, active, sizeof active);
    boot_await(r);

    timing t = timing_for(width, height, eveline_get(chip, EVELINE_CLOCK_HZ));
    set(r, "REG_PCLK", 0);
    set(r, "REG_HCYCLE", t.hcycle);
    set(r, "REG_HOFFSET", t.hoffset);
    set(r, "REG_HSYNC1", t.hsync1);
    set(r, "REG_VCYCLE", t.vcycle);
    set(r, "REG_VOFFSET", t.voffset);
    set(r, "REG_VSYNC1", t.vsync1);
    set(r, "REG_HSIZE", width);
    set(r, "REG_VSIZE", height);
    link_store(r, r->names.ram_dl, WORD_CLEAR_ALL, 4);
    link_store(r, r->names.ram_dl + 4, WORD_DISPLAY, 4);
    set(r, "REG_DLSWAP", SWAP_AT_FRAME);
    set(r, "REG_GPIO", GPIO_DISP);
    set(r, "REG_PCLK", t.pclk);
    link_await_swap(r);
    r->boot_swaps = eveline_get(chip, EVELINE_SWAPS);
    r->list_count = 0;
}

void act_boot(runner *r, const call *c)
{
    int most = eveline_part_of(runner_chip(r)).max_size;
    int width = (int)runner_ranged(r, c, 0, 1, most, "on this part, the width");
    int height = (int)runner_ranged(r, c, 1, 1, most, "on this part, the height");
    boot_chip(r, width, height);
}

void act_chip(runner *r, const call *c)
{
    const char *part = c->arguments[0].bytes;
    const eveline *chip = runner_chip(r);
    bool fresh = !eveline_time(chip) && strcmp(eveline_part_of(chip).name, part) == 0;
    if (fresh || r->script->person)
        return;
    if (!board_fit(r->board, part))
        runner_stop(r, STATUS_USAGE, c->source->at, "the %s cannot be fitted", part);
    boot_learn_names(r);
    r->boot_swaps = r->list_count = 0;
    r->shown = NULL;
}
