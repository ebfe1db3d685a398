#include "tools/trace/print.h"

#include "tools/trace/accesses.h"
#include "tools/trace/player.h"

#include <inttypes.h>

typedef struct {
    transcript transcript;
    accesses accesses;
    int64_t i2c_address;
} printer;

enum {
    FIRST_I2C_ADDRESS = 0x20
};

static void print_setting(printer *p, int64_t setting, int64_t value)
{
    static const char *const settings[] = {
        [EVELINE_SPI_HZ] = "bus clock in Hz",
        [EVELINE_I2C_ADDRESS] = "I2C address",
        [EVELINE_GPIO_INPUTS] = "GPIO inputs",
        [EVELINE_RAM_NOISE] = "seed of RAM noise",
        [EVELINE_WIRING] = "panel's wiring",
        [EVELINE_UNCALIBRATED] = "uncalibrated panel",
        [EVELINE_TOUCH_RESISTANCE] = "touch resistance",
        [EVELINE_ALWAYS_LIT] = "panel always lit",
    };
    bool named = (size_t)setting < sizeof settings / sizeof *settings;
    transcript_add(&p->transcript, "board", "%s = %" PRId64, named ? settings[setting] : "setting",
                   value);
    if (setting == EVELINE_I2C_ADDRESS)
        p->i2c_address = value;
}

static void print_record(printer *p, board *b, const trace_record *record, const uint8_t *answer)
{
    transcript *t = &p->transcript;
    const int64_t *n = record->numbers;
    switch (record->kind) {
    case TRACE_CHIP:
        accesses_attach(&p->accesses, t, board_chip(b));
        p->i2c_address = FIRST_I2C_ADDRESS;
        transcript_add(t, "chip", "%s", eveline_part_of(board_chip(b)).name);
        break;
    case TRACE_SETTING:
        print_setting(p, n[0], n[1]);
        break;
    case TRACE_ROM:
        transcript_add(t, "board", "a ROM image of %zu bytes", record->size);
        break;
    case TRACE_SELECT:
    case TRACE_DESELECT:
        accesses_select(&p->accesses, record->kind == TRACE_SELECT);
        break;
    case TRACE_BYTES:
        accesses_take(&p->accesses, *record->data, *answer);
        break;
    case TRACE_POWER_DOWN:
        accesses_finish(&p->accesses);
        transcript_add(t, "pin", "PD_N %s", n[0] ? "low" : "high");
        break;
    case TRACE_TOUCH:
        transcript_add(t, "touch", "finger %" PRId64 " at %" PRId64 ", %" PRId64, n[0], n[1], n[2]);
        break;
    case TRACE_RELEASE:
        transcript_add(t, "release", "finger %" PRId64, n[0]);
        break;
    case TRACE_I2C:
        if (n[0] == p->i2c_address)
            accesses_i2c(&p->accesses, record->data, record->size, answer, (size_t)n[1]);
        else
            transcript_add(t, "i2c", "to 0x%02" PRIX64 ", where nothing answers", (uint64_t)n[0]);
        break;
    default: /* a wait shows in the column of times */
        break;
    }
}

static void hear(void *self, board *b, const trace_record *record, const uint8_t *answer)
{
    printer *p = self;
    p->transcript.time = board_time(b);
    if (record) {
        print_record(p, b, record, answer);
    } else {
        accesses_finish(&p->accesses);
        transcript_add(&p->transcript, "end", "of the trace");
    }
    if (ferror(stdout))
        board_end(b, STATUS_USAGE);
}

int print_trace(const char *path)
{
    printer p = {0};
    return player_run(path, (run_options){.headless = true}, hear, &p);
}
