/* A trace, which zlib reads whether or not it is compressed. It is replayed, and then printed. */
#define _POSIX_C_SOURCE 200809L

#include "core/bits.h"
#include "tests/fuzz/invent.h"
#include "tools/trace/player.h"
#include "tools/trace/print.h"

#include <string.h>

#define DURATION (300 * BOARD_MS)

static void note_time(void *time, board *b, const trace_record *record, const uint8_t *answer)
{
    (void)record;
    (void)answer;
    *(uint64_t *)time = board_time(b);
}

void target_run(tape in)
{
    FILE *file = tmpfile();
    ck_assert(file && fwrite(in.bytes, 1, in.size, file) == in.size && fflush(file) == 0);
    char path[32];
    snprintf(path, sizeof path, "/dev/fd/%d", fileno(file));
    uint64_t time = 0;
    int status =
        player_run(path, (run_options){.headless = true, .duration = DURATION}, note_time, &time);
    ck_assert(status == STATUS_OK || status == STATUS_USAGE);
    if (time < DURATION) /* printing has no time limit */
        ck_assert_int_eq(print_trace(path), status);
    fclose(file);
}

static void put_number(seed *out, int64_t number)
{
    uint64_t bits = number < 0 ? 2 * (uint64_t)-number - 1 : 2 * (uint64_t)number;
    do
        seed_number(out, bits % 128 + (bits >= 128 ? 128 : 0), 1);
    while (bits /= 128);
}

static void put(seed *out, trace_record record)
{
    trace_shape shape = trace_shape_of(record.kind);
    seed_number(out, record.kind, 1);
    for (int i = 0; i < shape.numbers; i++)
        put_number(out, record.numbers[i]);
    if (shape.data) {
        put_number(out, (int64_t)record.size);
        seed_bytes(out, record.data, record.size);
    }
}

static void put_transaction(seed *out, const uint8_t *bytes, size_t size, int64_t pause)
{
    put(out, (trace_record){.kind = TRACE_SELECT});
    put(out, (trace_record){.kind = TRACE_BYTES, .data = bytes, .size = size});
    put(out, (trace_record){.kind = TRACE_DESELECT});
    put(out, (trace_record){TRACE_WAIT, {pause}});
}

void target_extend(seed *out, uint32_t *state)
{
    uint8_t bytes[INVENTION_SIZE];
    trace_record record = {1 + test_random(state) % (TRACE_KINDS - 1), .data = bytes};
    record.size = invent_transaction(state, bytes);
    for (int i = 0; i < TRACE_MAX_NUMBERS; i++)
        record.numbers[i] = (int32_t)invent_number(state);
    if (test_random(state) % 16)
        put_transaction(out, bytes, record.size, test_random(state) % BOARD_MS);
    else
        put(out, record);
}

static const char *const parts[] = {"FT812", "BT881", "FT800"};

const size_t target_seed_count = 2 * COUNT_OF(parts);

/* Half are left without their end, so that they can be extended. */
void target_seed(size_t index, seed *out)
{
    const char *name = parts[index / 2];
    seed_bytes(out, TRACE_MAGIC, strlen(TRACE_MAGIC));
    seed_number(out, TRACE_VERSION, 1);
    put(out, (trace_record){TRACE_CHIP, {0}, (const uint8_t *)name, strlen(name)});
    put(out, (trace_record){TRACE_SETTING, {EVELINE_GPIO_INPUTS, 1}});
    put(out, (trace_record){TRACE_POWER_DOWN, {0}});
    put_transaction(out, BYTES(0, 0, 0), 40 * BOARD_MS);
    put_transaction(out, BYTES(0xB0, 0x20, 0x70, 5), BOARD_MS);
    put_transaction(out, BYTES(0x30, 0x20, 0, 0, 0, 0, 0, 0), 0);
    put_transaction(out, BYTES(0xB0, 0, 0, 7, 0, 0, 0x26, 0, 0, 0, 0), 0);
    put_transaction(out,
                    BYTES(0xB0, 0x25, 0x78, 0x1A, 0xFF, 0xFF, 0xFF, 0, 0, 0, 0, 1, 0, 0, 0, 9, 0, 0,
                          0, 0x22, 0xFF, 0xFF, 0xFF, 0, 0, 0, 0, 0x78, 0x9C, 3, 0, 0, 0, 0, 1),
                    BOARD_MS);
    put(out, (trace_record){TRACE_TOUCH, {0, 20, -3}});
    put(out, (trace_record){TRACE_I2C, {0x20, 4}, BYTES(0x10, 0x24, 0)});
    put(out, (trace_record){TRACE_RELEASE, {0}});
    if (index % 2)
        put(out, (trace_record){.kind = TRACE_END});
}
