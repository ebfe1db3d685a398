#include "coproc/media/state.h"
#include "core/bits.h"

#include <string.h>

enum {
    JPEG_FIRST_BYTE = 0xFF,
    PNG_FIRST_BYTE = 0x89,
    SCRATCH_SIZE = 42 * 1024,
    SCRATCH_FILL = 0xA5,
};

/* cp->progress */
enum {
    READING,
    READ_WHOLE
};

static void warn_if_in_scratch(coproc *cp, uint32_t scratch, const char *what, uint32_t start,
                               uint32_t size)
{
    if (size && start < scratch + SCRATCH_SIZE && (uint64_t)start + size > scratch)
        diag_report(cp->core, DIAG_PNG_SCRATCH, start,
                    "keep the top 42 KiB of RAM_G free while a PNG is decoded, or use a JPEG",
                    "decoding a PNG overwrites RAM_G from 0x%06X up, and %s takes %u bytes from "
                    "0x%06X",
                    scratch, what, size, start);
}

/* Which bytes of the area the chip uses is not known, so none survives. */
static void spoil_scratch(coproc *cp)
{
    core *c = cp->core;
    const media *m = cp->media;
    uint32_t scratch = c->family->ram_g_size - SCRATCH_SIZE;
    warn_if_in_scratch(cp, scratch, "the image itself", m->image.address,
                       image_end(&m->image) - m->image.address);
    if (cp->arg[1] & OPT_MEDIAFIFO)
        warn_if_in_scratch(cp, scratch, "the media FIFO", m->fifo.start, m->fifo.size);
    memory_will_change(c, scratch, SCRATCH_SIZE);
    memset(c->memory.flat + scratch, SCRATCH_FILL, SCRATCH_SIZE);
    memset(c->memory.granules + (scratch >> GRANULE_SHIFT), GRANULE_PNG_SCRATCH,
           SCRATCH_SIZE >> GRANULE_SHIFT);
    scanout_lint_again(cp->screen);
}

static bool choose_reader(coproc *cp, uint8_t first)
{
    media *m = cp->media;
    bool has_png = cp->core->family->id != FAMILY_FT80X;
    m->image = (image){.address = media_destination(cp, cp->arg[0]),
                       .format = cp->arg[1] & OPT_MONO ? FORMAT_L8 : FORMAT_RGB565};
    if (first == JPEG_FIRST_BYTE)
        m->jpeg = jpeg_reader_create(cp, &m->image);
    else if (first == PNG_FIRST_BYTE && has_png)
        m->png = png_reader_create(cp, &m->image);
    else if (first == PNG_FIRST_BYTE)
        coproc_fault(cp, DIAG_IMAGE_UNSUPPORTED,
                     "use a baseline JPEG, or convert it to a bitmap for CMD_INFLATE",
                     "CMD_LOADIMAGE was given a PNG, which the %s cannot decode",
                     cp->core->part->name);
    else
        coproc_fault(cp, DIAG_IMAGE_UNSUPPORTED,
                     "send a baseline JPEG or, after FT80x, a PNG, from its first byte",
                     "the data of CMD_LOADIMAGE begins with 0x%02X, so it is neither JPEG nor PNG",
                     first);
    return m->jpeg || m->png;
}

static step conclude(coproc *cp, uint32_t options)
{
    media *m = cp->media;
    m->end = image_end(&m->image);
    m->pointer = m->png ? m->end : m->image.address;
    m->width = m->image.width;
    m->height = m->image.height;
    if (m->png)
        spoil_scratch(cp);
    if (!(options & OPT_NODL))
        image_describe(cp, &m->image, options & OPT_FULLSCREEN);
    return media_finish(cp);
}

/* The chip does not wait for a file's last byte in the media FIFO: blazer82's driver never
 * releases it. */
static bool can_spare_last_byte(coproc *cp)
{
    media *m = cp->media;
    if (m->png)
        return png_reader_lacks_one_byte(m->png);
    return m->jpeg && jpeg_reader_lacks_one_byte(m->jpeg) && jpeg_reader_end(m->jpeg) == READ_DONE;
}

step run_loadimage(coproc *cp)
{
    media *m = cp->media;
    uint32_t options = cp->arg[1];
    if (cp->core->family->id == FAMILY_FT80X)
        options = cp->arg[1] &= OPT_MONO | OPT_NODL;
    bool from_fifo = options & OPT_MEDIAFIFO;

    if (m->jpeg && jpeg_reader_store_band(m->jpeg))
        return STEP_AGAIN;
    if (cp->progress == READ_WHOLE)
        return conclude(cp, options);

    input in;
    if (!input_peek(cp, from_fifo, &in)) {
        if (!from_fifo || !can_spare_last_byte(cp))
            return STEP_STARVED;
        input_end_file(cp, 1);
        cp->progress = READ_WHOLE;
        return STEP_AGAIN;
    }
    if (!m->jpeg && !m->png && !choose_reader(cp, in.bytes[0]))
        return STEP_DONE;
    read_status status = m->png ? png_reader_feed(m->png, &in) : jpeg_reader_feed(m->jpeg, &in);
    if (status == READ_FAILED) {
        while (m->jpeg && jpeg_reader_store_band(m->jpeg))
            continue; /* so that what is left does not depend on how the bytes came */
        return media_finish(cp);
    }
    input_commit(cp, from_fifo, &in);
    if (status == READ_DONE) {
        cp->progress = READ_WHOLE;
        if (from_fifo)
            input_end_file(cp, 0);
    }
    return STEP_AGAIN;
}
