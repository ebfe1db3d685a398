/* Puts a chip on the board, set up as the options say. */
#include "emu/board/files.h"
#include "emu/board/report.h"
#include "emu/board/state.h"

#include <errno.h>
#include <eveline/inspect.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool board_read_rom(board *b)
{
    const char *path = b->options.rom;
    int error = path ? file_read_whole(path, TRACE_MAX_DATA, &b->rom, &b->rom_size) : 0;
    if (error)
        report_error("%s: %s", path,
                     error == EFBIG ? "this is larger than any chip's ROM" : strerror(error));
    return !error;
}

static void explain_no_chip(const char *name)
{
    char known[256] = "";
    eveline_part part;
    for (size_t i = 0; eveline_part_at(i, &part); i++) {
        if (strcasecmp(part.name, name) == 0) {
            report_error("there is not enough memory for a chip");
            return;
        }
        size_t used = strlen(known);
        snprintf(known + used, sizeof known - used, "%s%s", i ? ", " : "", part.name);
    }
    report_error("there is no chip called '%s'; the parts are %s", name, known);
}

static bool set_wiring(board *b, const char *text)
{
    char *end;
    long swizzle = strtol(text, &end, 0);
    if (end != text && !*end && swizzle >= 0 && board_set(b, EVELINE_WIRING, swizzle))
        return true;
    report_error("--wiring needs the REG_SWIZZLE that suits the panel, 0 to 15, not '%s'", text);
    return false;
}

static bool apply_options(board *b)
{
    const run_options *o = &b->options;
    if (!board_set(b, EVELINE_SPI_HZ, o->spi_hz ? (int64_t)o->spi_hz : BOARD_DEFAULT_SPI_HZ)) {
        report_error("--spi-hz: %" PRIu64 " Hz is out of range", o->spi_hz);
        return false;
    }
    if (o->ram_noise)
        board_set(b, EVELINE_RAM_NOISE, (int64_t)o->ram_noise);
    if (o->always_lit)
        board_set(b, EVELINE_ALWAYS_LIT, 1);
    if (o->uncalibrated)
        board_set(b, EVELINE_UNCALIBRATED, 1);
    if (o->wiring && !set_wiring(b, o->wiring))
        return false;
    if (o->kernels && !eveline_use_kernels(b->chip, o->kernels)) {
        report_error("--kernels: this processor has no '%s' kernels; 'scalar' works on all",
                     o->kernels);
        return false;
    }
    const char *refusal = o->rom ? board_load_rom(b, b->rom, b->rom_size) : NULL;
    if (refusal)
        report_error("%s: %s", o->rom, refusal);
    return !refusal;
}

void board_retire_chip(board *b)
{
    if (!b->chip)
        return;
    eveline_advance(b->chip, 0); /* its last samples */
    findings_summarize(b);
    b->epoch = board_time(b);
    eveline_close(b->chip);
    b->chip = NULL;
}

bool board_fit(board *b, const char *part)
{
    eveline *chip = eveline_open(part);
    if (!chip) {
        explain_no_chip(part);
        return false;
    }
    board_retire_chip(b);
    b->chip = chip;
    b->fittings++;
    const char *name = eveline_part_of(chip).name;
    board_record(b, &(trace_record){
                        .kind = TRACE_CHIP, .data = (const uint8_t *)name, .size = strlen(name)});
    outputs_listen(b);
    return apply_options(b) && findings_listen(b, chip);
}
