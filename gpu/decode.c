/* Runs a display list, and collects the shapes that its vertices and CLEARs draw. */
#include "core/bits.h"
#include "core/commands.h"
#include "core/rotation.h"
#include "gpu/context.h"
#include "gpu/cost.h"
#include "gpu/shape.h"

#include <string.h>

enum {
    STACK_DEPTH = 4,
    RECENT_BITS = 10,
};

/* One run of a subroutine, or of the list itself. */
typedef struct {
    int next;        /* the index of the word to execute */
    uint16_t serial; /* from 1 */
} activation;

typedef struct {
    scene *scene;
    const scene_source *source;
    bitmap_handle *handles;
    bool portrait;
    int word; /* the index of the one being executed */
    activation running, callers[STACK_DEPTH];
    int caller_count;
    uint16_t last_serial;
    uint16_t jumped[RAM_DL_WORDS]; /* the activation that last took the JUMP there */
    context context, saved[STACK_DEPTH];
    int saved_count;
    dl_primitive primitive;
    int begin;
    bool has_previous;
    vertex previous;
    /* A bit for each handle that this list has given the _H word, and not drawn with since. */
    uint32_t fresh_layout_high, fresh_size_high;
    int64_t work;
    uint16_t recent[1 << RECENT_BITS]; /* the last bitmap with each hash, as an index plus 1 */
} decoder;

static void note_fault(decoder *d, scene_fault fault)
{
    if (d->scene->faults[fault] == NO_WORD)
        d->scene->faults[fault] = d->word;
}

/* ---- Shapes ---- */

/* From upright to drawing coordinates. */
static vertex turn(const decoder *d, vertex v)
{
    return d->portrait ? (vertex){v.y, v.x} : v;
}

static dl_primitive turn_primitive(const decoder *d)
{
    if (!d->portrait || d->primitive < PRIM_EDGE_STRIP_R || d->primitive > PRIM_EDGE_STRIP_B)
        return d->primitive;
    /* Right becomes below, and left becomes above. */
    return (dl_primitive)(PRIM_EDGE_STRIP_R + PRIM_EDGE_STRIP_B - d->primitive);
}

static void list_in_bands(scene *s, box b)
{
    uint64_t *bands = s->bands[s->count / 64], bit = (uint64_t)1 << s->count % 64;
    if (bit == 1)
        memset(bands, 0, ((s->height - 1) / FIGURE_LINES + 1) * sizeof *bands);
    for (int band = b.top / FIGURE_LINES; band * FIGURE_LINES < b.bottom; band++)
        bands[band] |= bit;
}

/* Appends a shape with what all kinds share filled in, or returns NULL if it draws nothing. */
static shape *add_shape(decoder *d, box b, vertex at, int work_per_pixel)
{
    scene *s = d->scene;
    const context *c = &d->context;
    vertex corner = turn(d, (vertex){c->scissor_x, c->scissor_y});
    vertex size = turn(d, (vertex){c->scissor_width, c->scissor_height});
    b.left = MAX(b.left, corner.x);
    b.top = MAX(b.top, corner.y);
    b.right = MIN(b.right, MIN(corner.x + size.x, s->width));
    b.bottom = MIN(b.bottom, MIN(corner.y + size.y, s->height));
    if (b.left >= b.right || b.top >= b.bottom)
        return NULL;
    d->work += (b.right - b.left) * (b.bottom - b.top) * work_per_pixel;
    if (d->work > SCENE_WORK_MAX) {
        note_fault(d, FAULT_TOO_LARGE);
        return NULL;
    }
    list_in_bands(s, b);
    s->tests_stencil |= c->paint.stencil_test != TEST_ALWAYS;
    shape *added = &s->shapes[s->count++];
    added->box = b;
    added->at = at;
    added->word = (uint16_t)d->word;
    added->begin = (uint16_t)d->begin;
    added->look = 0;
    added->primitive = (uint8_t)d->primitive;
    added->paint = c->paint;
    return added;
}

static void add_clear(decoder *d, uint32_t word)
{
    shape *added = add_shape(d, (box){0, 0, FIGURE_SCREEN, FIGURE_SCREEN}, (vertex){0, 0}, 1);
    if (!added)
        return;
    added->begin = added->word;
    added->primitive = PRIM_NONE;
    added->clocks = cost_of_fill(d->source->family, added->box.right - added->box.left);
    paint *p = &added->paint;
    p->color = d->context.clear_color;
    p->stencil_ref = d->context.clear_stencil;
    p->tag = d->context.clear_tag;
    p->color_mask = word & 4 ? p->color_mask : 0;
    p->stencil_mask = word & 2 ? p->stencil_mask : 0;
    p->tag_mask = word & 1 && p->tag_mask;
}

static void add_figures(decoder *d, vertex from, vertex to, int32_t radius)
{
    figure figures[FIGURES_MAX];
    vertex start = turn(d, from), end = turn(d, to);
    int count = figure_init(figures, turn_primitive(d), start, end, radius,
                            (int32_t)(d->context.paint.color >> 24));
    bool slanted = d->primitive == PRIM_LINES || d->primitive == PRIM_LINE_STRIP;
    int widest = slanted ? cost_segment_width(start, end, radius) : FIGURE_SCREEN;
    for (const figure *f = figures; f < figures + count; f++) {
        shape *added = add_shape(d, f->box, to, 1);
        if (added) {
            added->figure = *f;
            added->clocks =
                cost_of_fill(d->source->family, MIN(added->box.right - added->box.left, widest));
        }
    }
}

static void mark_read(scene *s, byte_range range)
{
    if (range.size == 0)
        return;
    uint32_t last = (range.start + range.size - 1) >> SCENE_PAGE_SHIFT;
    for (uint32_t page = range.start >> SCENE_PAGE_SHIFT; page <= last; page++)
        s->pages_read[page % sizeof s->pages_read] = 1;
}

static bool look_alike(const shape *a, const shape *b)
{
    return a->paint.color == b->paint.color &&
           a->box.right - a->box.left == b->box.right - b->box.left &&
           a->box.bottom - a->box.top == b->box.bottom - b->box.top &&
           bitmap_samples_alike(&a->bitmap, &b->bitmap);
}

static uint32_t look_hash(const shape *s)
{
    const uint32_t golden_ratio = 0x9E3779B1;
    uint32_t size = (s->box.right - s->box.left) * 61 + s->box.bottom - s->box.top;
    uint32_t origin = (uint32_t)s->bitmap.origin.u * 7 + s->bitmap.origin.v;
    uint32_t sum = (s->bitmap.texture.address * 31 + s->paint.color) * 127 + origin + size;
    return sum * golden_ratio >> (32 - RECENT_BITS);
}

/* Gives the last shape the look of an earlier one that is alike. It may fail to find one. */
static bool share_look(decoder *d, shape *added)
{
    scene *s = d->scene;
    uint16_t *recent = &d->recent[look_hash(added)];
    if (!*recent || !look_alike(added, &s->shapes[*recent - 1])) {
        *recent = (uint16_t)s->count;
        return false;
    }
    shape *earlier = &s->shapes[*recent - 1];
    if (!earlier->look && s->looks < SCENE_LOOKS_MAX)
        earlier->look = (uint16_t)++s->looks;
    added->look = earlier->look;
    return true;
}

/* Sets the walk across the texture, for a box that starts `x`, `y` sixteenths from the vertex. */
static void set_walk(const decoder *d, bitmap *b, int64_t x, int64_t y)
{
    const transform *t = &d->context.transform;
    texture_point along_x = {t->a, t->d}, along_y = {t->b, t->e};
    b->across = d->portrait ? along_y : along_x;
    b->down = d->portrait ? along_x : along_y;
    b->origin.u = (int32_t)((b->across.u * x + b->down.u * y) >> 4) + t->c;
    b->origin.v = (int32_t)((b->across.v * x + b->down.v * y) >> 4) + t->f;
    b->identity = t->a == 256 && t->e == 256 && !(t->b | t->c | t->d | t->f);
    if (b->identity && !b->bilinear) /* the fractions choose no texel, and would part looks */
        b->origin = (texture_point){b->origin.u & ~255, b->origin.v & ~255};
}

static void add_bitmap(decoder *d, vertex at, uint32_t handle, uint32_t cell)
{
    const bitmap_handle *h = &d->handles[handle];
    bitmap *b = &d->scene->shapes[d->scene->count].bitmap; /* of the shape about to be added */
    bitmap_init(b, d->source->family, h, cell, d->context.palette);
    vertex corner = turn(d, at), size = turn(d, (vertex){b->width, b->height});
    int left = (corner.x + 15) >> 4, top = (corner.y + 15) >> 4;
    shape *added =
        add_shape(d, (box){left, top, left + size.x, top + size.y}, at, b->bilinear ? 4 : 1);
    if (!added)
        return;

    set_walk(d, b, added->box.left * 16 - corner.x, added->box.top * 16 - corner.y);
    b->handle = (uint8_t)handle;
    b->stale_layout = h->stale_layout;
    b->stale_size = h->stale_size;
    d->fresh_layout_high &= ~(1U << handle);
    d->fresh_size_high &= ~(1U << handle);
    added->clocks = cost_of_bitmap(d->source->family, b, added->box.right - added->box.left);
    if (!share_look(d, added)) {
        mark_read(d->scene, shape_reach(added));
        mark_read(d->scene, texture_table(&b->texture));
    }
}

static void add_vertex(decoder *d, int32_t x, int32_t y, uint32_t handle, uint32_t cell)
{
    const context *c = &d->context;
    vertex at = {x + c->translate_x, y + c->translate_y};
    if (d->primitive == PRIM_BITMAPS) {
        add_bitmap(d, at, handle, cell);
    } else if (d->primitive == PRIM_POINTS) {
        add_figures(d, at, at, c->point_size);
    } else if (d->primitive != PRIM_NONE) {
        bool in_pairs = d->primitive == PRIM_LINES || d->primitive == PRIM_RECTS;
        if (d->has_previous)
            add_figures(d, d->previous, at, c->line_width);
        d->has_previous = !(d->has_previous && in_pairs);
        d->previous = at;
    }
}

/* ---- Control. What returns a bool returns false if the list ends. ---- */

static void begin(decoder *d, uint32_t primitive)
{
    d->primitive = primitive <= PRIM_RECTS ? (dl_primitive)primitive : PRIM_NONE;
    d->begin = d->word;
    d->has_previous = false;
}

static void save_context(decoder *d)
{
    if (d->saved_count == STACK_DEPTH) {
        note_fault(d, FAULT_CONTEXT_OVERFLOW);
        memmove(d->saved, d->saved + 1, --d->saved_count * sizeof *d->saved);
    }
    d->saved[d->saved_count++] = d->context;
}

static void restore_context(decoder *d)
{
    if (d->saved_count) {
        d->context = d->saved[--d->saved_count];
    } else {
        note_fault(d, FAULT_CONTEXT_UNDERFLOW);
        context_reset(&d->context);
    }
}

static void call(decoder *d, uint32_t word)
{
    if (d->caller_count == STACK_DEPTH) {
        note_fault(d, FAULT_CALL_OVERFLOW);
        memmove(d->callers, d->callers + 1, --d->caller_count * sizeof *d->callers);
    }
    d->callers[d->caller_count++] = d->running;
    d->running = (activation){word % RAM_DL_WORDS, ++d->last_serial};
}

static bool return_to_caller(decoder *d)
{
    if (d->caller_count == 0) {
        note_fault(d, FAULT_CALL_UNDERFLOW);
        return false;
    }
    d->running = d->callers[--d->caller_count];
    return true;
}

/* No branch is conditional, so a JUMP that one activation takes twice it would take for ever. */
static bool jump(decoder *d, uint32_t word)
{
    if (d->jumped[d->word] == d->running.serial) {
        note_fault(d, FAULT_LOOP);
        return false;
    }
    d->jumped[d->word] = d->running.serial;
    d->running.next = word % RAM_DL_WORDS;
    return true;
}

/* Nonzero if a word changes the low bits of a dimension that has high bits, and not those too. */
static uint32_t parts_from_high(const decoder *d, uint32_t changed, uint32_t high, uint32_t fresh,
                                int across_bits)
{
    return !(fresh >> d->context.handle & 1) &&
           ((high & 3 && changed & 511) || (high >> 2 && bits_unsigned(changed, 9, across_bits)));
}

/* What the chip makes of other words that begin with two 1 bits is not known. */
static bool is_unknown(const family *of, uint32_t word)
{
    dl_opcode opcode = dl_opcode_of(word);
    if (opcode > DL_NOP)
        return opcode < DL_VERTEX2F || word >= COMMAND_PREFIX;
    /* Drivers send the later words to FT80x too, which matters only if they would move a vertex. */
    bool translates = opcode == DL_VERTEX_TRANSLATE_X || opcode == DL_VERTEX_TRANSLATE_Y;
    return of->id == FAMILY_FT80X && ((opcode == DL_VERTEX_FORMAT && (word & 7) != 4) ||
                                      (translates && bits_unsigned(word, 0, 17)));
}

static bool execute(decoder *d, uint32_t word)
{
    const context *c = &d->context;
    const family *of = d->source->family;
    bitmap_handle *h = &d->handles[c->handle];
    dl_opcode opcode = dl_opcode_of(word);
    if (is_unknown(of, word))
        note_fault(d, FAULT_UNKNOWN_WORD);
    if (of->id == FAMILY_FT80X && opcode >= DL_VERTEX_FORMAT && opcode <= DL_NOP)
        return true;
    switch (opcode) {
    case DL_VERTEX2F:
        add_vertex(d, bits_signed(word, 15, 15) * 16 >> c->vertex_fraction,
                   bits_signed(word, 0, 15) * 16 >> c->vertex_fraction, c->handle, c->cell);
        break;
    case DL_VERTEX2II:
        add_vertex(d, bits_unsigned(word, 21, 9) * 16, bits_unsigned(word, 12, 9) * 16,
                   bits_unsigned(word, 7, 5), bits_unsigned(word, 0, 7));
        break;
    case DL_CLEAR:
        add_clear(d, word);
        break;
    case DL_BEGIN:
        begin(d, word & 15);
        break;
    case DL_END:
        begin(d, PRIM_NONE);
        break;
    case DL_BITMAP_SOURCE:
        h->source = bits_unsigned(word, 0, of->id == FAMILY_FT80X ? 20 : 22);
        break;
    case DL_BITMAP_LAYOUT:
        h->stale_layout |=
            parts_from_high(d, word ^ h->layout, h->layout_high, d->fresh_layout_high, 10);
        h->layout = bits_unsigned(word, 0, 24);
        break;
    case DL_BITMAP_LAYOUT_H:
        h->layout_high = bits_unsigned(word, 0, 4);
        h->stale_layout = 0;
        d->fresh_layout_high |= 1U << c->handle;
        break;
    case DL_BITMAP_SIZE:
        h->stale_size |= parts_from_high(d, word ^ h->size, h->size_high, d->fresh_size_high, 9);
        h->size = bits_unsigned(word, 0, 21);
        break;
    case DL_BITMAP_SIZE_H:
        h->size_high = bits_unsigned(word, 0, 4);
        h->stale_size = 0;
        d->fresh_size_high |= 1U << c->handle;
        break;
    case DL_SAVE_CONTEXT:
        save_context(d);
        break;
    case DL_RESTORE_CONTEXT:
        restore_context(d);
        break;
    case DL_CALL:
        call(d, word);
        break;
    case DL_RETURN:
        return return_to_caller(d);
    case DL_JUMP:
        return jump(d, word);
    case DL_DISPLAY:
        d->scene->display = d->word;
        return false;
    default:
        context_apply(&d->context, of, word);
    }
    return true;
}

static bool step(decoder *d)
{
    if (d->running.next == RAM_DL_WORDS || d->scene->executed == SCENE_WORDS_MAX) {
        note_fault(d, d->running.next == RAM_DL_WORDS ? FAULT_NO_DISPLAY : FAULT_TOO_LONG);
        return false;
    }
    d->scene->executed++;
    d->word = d->running.next++;
    d->scene->extent = MAX(d->scene->extent, d->word + 1);
    uint32_t word = load32(d->source->list + 4 * d->word);
    return execute(d, dl_opcode_of(word) == DL_MACRO ? d->source->macro[word & 1] : word);
}

void scene_decode(scene *s, const scene_source *source, bitmap_handle handles[DL_HANDLES])
{
    memset(s, 0, offsetof(scene, bands));
    s->width = source->width;
    s->height = source->height;
    s->rotate = source->rotate;
    s->display = NO_WORD;
    for (int fault = 0; fault < FAULT_COUNT; fault++)
        s->faults[fault] = NO_WORD;

    decoder d = {.scene = s,
                 .source = source,
                 .handles = handles,
                 .portrait = rotation_is_portrait(source->rotate),
                 .running.serial = 1,
                 .last_serial = 1};
    context_reset(&d.context);
    while (step(&d))
        continue;
}
