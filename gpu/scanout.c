#include "gpu/scanout.h"

#include "core/bits.h"
#include "gpu/lint.h"
#include "gpu/output.h"
#include "gpu/pack.h"
#include "gpu/shape.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum {
    /* Ours. No panel is nearly so fast, and it bounds the work that a virtual second can take. */
    LEAST_FRAME_CLOCKS = 16384,
    LINE_PIXELS = RAM_LINE_SIZE / 4,
};

struct scanout {
    core *core;
    reel reel;
    bitmap_handle handles[DL_HANDLES];
    bool running;
    bool linted;          /* the list on show */
    bool linted_dark;     /* and so without a look at the memory that it reads */
    uint64_t frame_start; /* in cycles */
    uint64_t busy_until;  /* with a single line */
    uint64_t frames, swaps;
    point tag_query; /* REG_TAG_X and REG_TAG_Y, as the last frame found them */
    struct {
        uint64_t version;
        int y;
        uint8_t values[LINE_PIXELS];
    } tags;
    struct {
        uint64_t version;
        uint32_t mask, value;
    } crc;
};

/* ---- Timing ---- */

uint32_t scanout_line_clocks(const core *c)
{
    return MAX(c->reg[REG_HCYCLE], 1) * c->reg[REG_PCLK];
}

uint64_t scanout_frame_clocks(const core *c)
{
    uint64_t clocks = (uint64_t)scanout_line_clocks(c) * c->reg[REG_VCYCLE];
    return MAX(clocks, LEAST_FRAME_CLOCKS);
}

/* The line in hand, counted from the start of the frame with its blanking. */
static uint64_t beam(const scanout *s)
{
    return (clock_cycle(&s->core->clock) - s->frame_start) / scanout_line_clocks(s->core);
}

static uint64_t cycle_of_line(const scanout *s, uint64_t line)
{
    return s->frame_start + line * scanout_line_clocks(s->core);
}

/* A visible line is drawn at the end of its first clock, so a swap as it begins is in time. */
static int lines_scanned(const scanout *s)
{
    if (!s->running)
        return 0;
    uint64_t clocks = scanout_line_clocks(s->core),
             elapsed = clock_cycle(&s->core->clock) - s->frame_start;
    int64_t lines = (int64_t)((elapsed + clocks - 1) / clocks) - s->core->reg[REG_VOFFSET];
    return (int)CLAMP(lines, 0, s->reel.on_show->height);
}

static void begin_frame(scanout *s, uint64_t cycle)
{
    s->frame_start = cycle;
    clock_schedule(&s->core->clock, EVENT_FRAME,
                   s->running ? cycle + scanout_frame_clocks(s->core) : NEVER);
}

/* ---- The list on show ---- */

static scene_source source_of(const scanout *s, const uint8_t *list)
{
    const core *c = s->core;
    point size = core_frame_size(c);
    return (scene_source){.family = c->family,
                          .list = list,
                          .macro = {c->reg[REG_MACRO_0], c->reg[REG_MACRO_1]},
                          .width = size.x,
                          .height = size.y,
                          .rotate = c->reg[REG_ROTATE]};
}

/* The chip runs the list for every line, so each run finds the handles as the last one left them:
 * a bitmap may be drawn before the words that describe it. */
static void decode(scanout *s)
{
    scene_source source = source_of(s, s->core->memory.front->bytes);
    scene *next = reel_next_scene(&s->reel);
    bitmap_handle before[DL_HANDLES];
    memcpy(before, s->handles, sizeof before);
    scene_decode(next, &source, s->handles);
    if (memcmp(before, s->handles, sizeof before) != 0)
        scene_decode(next, &source, s->handles);
}

static void change_scene(scanout *s)
{
    reel_will_change(&s->reel, lines_scanned(s));
    decode(s);
    s->linted = false;
}

static void change_geometry(scanout *s)
{
    reel_rewind(&s->reel);
    reel_will_change(&s->reel, 0);
    decode(s);
    s->linted = false;
}

static void swap_lists(scanout *s)
{
    core *c = s->core;
    address_space *m = &c->memory;
    display_list *old = m->front;
    m->front = m->back;
    m->back = old;
    memset(old->authors, 0, sizeof old->authors);
    if (memcmp(old->bytes, m->front->bytes, 4 * (size_t)s->reel.on_show->extent) != 0)
        change_scene(s);
    s->linted = false;
    s->swaps++;
    c->reg[REG_DLSWAP] = 0;
    clock_schedule(&c->clock, EVENT_LINE, NEVER);
    core_interrupt(c, INT_SWAP);
    core_signal(c, SIGNAL_SWAP);
}

/* Drivers swap their first list in before they start the pixel clock, and some wait for it. */
static void plan_swap(scanout *s)
{
    core *c = s->core;
    if (c->reg[REG_DLSWAP] && !s->running)
        swap_lists(s);
    else
        clock_schedule(&c->clock, EVENT_LINE,
                       c->reg[REG_DLSWAP] == DLSWAP_LINE ? cycle_of_line(s, beam(s) + 1) : NEVER);
}

void scanout_run_unseen(scanout *s, const uint8_t list[RAM_DL_SIZE])
{
    scene_source source = source_of(s, list);
    reel_will_change(&s->reel, lines_scanned(s));
    scene_decode(reel_next_scene(&s->reel), &source, s->handles);
    decode(s);
}

void scanout_lint_again(scanout *s)
{
    s->linted = false;
}

static void change_timing(scanout *s)
{
    core *c = s->core;
    s->running = c->reg[REG_PCLK] && !c->reg[REG_RENDERMODE];
    s->linted = false;
    reel_rewind(&s->reel);
    begin_frame(s, clock_cycle(&c->clock));
    plan_swap(s);
}

static void end_frame(scanout *s)
{
    core *c = s->core;
    bool lit = output_state_of(c) == OUTPUT_LIT;
    if (c->diagnostics.listener && (!s->linted || (s->linted_dark && lit))) {
        lint_list(c, s->reel.on_show);
        s->linted = true;
        s->linted_dark = !lit;
    }
    reel_end_frame(&s->reel);
    begin_frame(s, s->frame_start + scanout_frame_clocks(c));
    s->frames++;
    c->reg[REG_FRAMES]++;
    s->tag_query = (point){(int)c->reg[REG_TAG_X], (int)c->reg[REG_TAG_Y]};
    if (c->reg[REG_DLSWAP])
        swap_lists(s);
    core_signal(c, SIGNAL_FRAME);
}

/* ---- Looking ---- */

void scanout_draw(scanout *s, int first, int end, raster_planes to)
{
    raster_draw(s->reel.raster, s->reel.on_show, s->core->memory.flat, first, end, to);
}

uint8_t scanout_tag_at(scanout *s, point upright)
{
    const scene *shown = s->reel.on_show;
    point p = rotation_to_frame(shown->rotate, shown->width, shown->height, upright);
    if (p.x < 0 || p.x >= shown->width || p.y < 0 || p.y >= shown->height)
        return 0;
    if (s->tags.version != s->reel.version || s->tags.y != p.y) {
        uint32_t colors[LINE_PIXELS];
        scanout_draw(s, p.y, p.y + 1, (raster_planes){.color = colors, .tag = s->tags.values});
        s->tags.version = s->reel.version;
        s->tags.y = p.y;
    }
    return s->tags.values[p.x];
}

static void draw_single_line(scanout *s)
{
    core *c = s->core;
    const scene *shown = s->reel.on_show;
    int y = (int)c->reg[REG_SNAPY];
    uint32_t pixels[LINE_PIXELS] = {0}, costs[LINE_PIXELS] = {0};
    if (y < shown->height) {
        scanout_draw(s, y, y + 1, (raster_planes){.color = pixels});
        scene_line_costs(shown, costs);
    }
    pack_pixels(c->reg[REG_SNAPFORMAT], pixels, 0, y, shown->width, c->memory.line);
    s->busy_until = clock_cycle(&c->clock) + costs[y] + shown->width;
}

/* The chip's polynomial is not documented. Ours is CRC-32 over the masked B, G, R and A bytes. */
static uint32_t frame_crc(scanout *s)
{
    uint32_t mask = s->core->reg[REG_TAP_MASK];
    if (s->crc.version == s->reel.last_version && s->crc.mask == mask)
        return s->crc.value;
    picture p = reel_last(&s->reel);
    uLong crc = 0;
    for (int y = 0; y < p.height; y++) {
        uint8_t bytes[RAM_LINE_SIZE];
        for (int x = 0; x < p.width; x++)
            store32(&bytes[4 * x], p.pixels[y * p.width + x] & mask);
        crc = crc32(crc, bytes, 4 * p.width);
    }
    s->crc.version = s->reel.last_version;
    s->crc.mask = mask;
    return s->crc.value = (uint32_t)crc;
}

/* ---- The engine ---- */

static void signalled(void *self, signal_id signal)
{
    scanout *s = self;
    if (signal != SIGNAL_RESET)
        return;
    if (s->core->power.state == POWER_DOWN) {
        memset(s->handles, 0, sizeof s->handles);
        memset(s->core->memory.lists, 0, sizeof s->core->memory.lists);
    }
    s->busy_until = 0;
    s->tag_query = (point){0, 0};
    change_geometry(s);
    change_timing(s);
}

static void event_due(void *self, event_id event)
{
    scanout *s = self;
    if (event == EVENT_FRAME)
        end_frame(s);
    else if (s->core->clock.due[EVENT_FRAME] > clock_cycle(&s->core->clock))
        swap_lists(s);
}

static void written(void *self, reg_id id, uint32_t old)
{
    scanout *s = self;
    uint32_t *value = &s->core->reg[id];
    if (id == REG_DLSWAP) {
        core_signal(s->core, SIGNAL_SWAP_ASKED);
        plan_swap(s);
    } else if (id == REG_SNAPSHOT) {
        if (*value && s->core->reg[REG_RENDERMODE])
            draw_single_line(s);
        *value = 0;
    } else if (*value == old) {
        return;
    } else if (id == REG_MACRO_0 || id == REG_MACRO_1) {
        change_scene(s);
    } else if (id == REG_HSIZE || id == REG_VSIZE || id == REG_ROTATE) {
        change_geometry(s);
    } else {
        change_timing(s);
    }
}

static void refresh(void *self, reg_id id)
{
    scanout *s = self;
    core *c = s->core;
    if (id == REG_TAG)
        c->reg[id] = scanout_tag_at(s, s->tag_query);
    else if (id == REG_TAP_CRC)
        c->reg[id] = frame_crc(s);
    else
        c->reg[id] = clock_cycle(&c->clock) < s->busy_until;
}

static uint64_t will_change(void *self, uint32_t offset, uint32_t size)
{
    scanout *s = self;
    reel_keep_last(&s->reel, offset, size);
    if (!scene_reads(s->reel.on_show, offset, size))
        return NEVER;
    int lines = lines_scanned(s);
    reel_will_change(&s->reel, lines);
    if (!s->running || lines == s->reel.on_show->height)
        return NEVER;
    return clock_time_of(&s->core->clock, cycle_of_line(s, s->core->reg[REG_VOFFSET] + lines) + 1);
}

scanout *scanout_create(core *c)
{
    scanout *s = calloc(1, sizeof *s);
    if (!s)
        return NULL;
    s->core = c;
    if (!reel_init(&s->reel, c->memory.flat)) {
        scanout_destroy(s);
        return NULL;
    }
    c->engines[ENGINE_GPU] = (engine){s, signalled, event_due, written, refresh, will_change};
    return s;
}

void scanout_destroy(scanout *s)
{
    if (s)
        reel_free(&s->reel);
    free(s);
}

picture scanout_frame(scanout *s)
{
    return reel_last(&s->reel);
}

uint64_t scanout_serial(const scanout *s)
{
    return s->reel.version + s->reel.last_version;
}

uint64_t scanout_frames(const scanout *s)
{
    return s->frames;
}

uint64_t scanout_swaps(const scanout *s)
{
    return s->swaps;
}

bool scanout_running(const scanout *s)
{
    return s->running;
}

const scene *scanout_scene(scanout *s)
{
    return s->reel.on_show;
}

raster *scanout_raster(scanout *s)
{
    return s->reel.raster;
}
