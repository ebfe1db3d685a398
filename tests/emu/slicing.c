/* The same traffic gives the same answers, frames and samples, however time and transfers are cut
 * up, whoever looks in between, and whether or not anyone listens for diagnostics. */
#include "core/bits.h"
#include "tests/support/host.h"

#include <zlib.h>

enum {
    STEPS = 400,
    SIZE = 64,
    MOST_BYTES = 3000,
};

typedef struct {
    eveline *chip;
    uint32_t plan, cuts; /* seeds; no cuts for 0 */
    uLong answers, frames, samples;
    int different_frames;
} run;

static uint32_t pick(run *r, uint32_t limit)
{
    return test_random(&r->plan) % limit;
}

static uint64_t cut(run *r, uint64_t left)
{
    if (!r->cuts)
        return left;
    if (test_random(&r->cuts) % 64 == 0)
        eveline_frame(r->chip, NULL, NULL);
    uint64_t most = test_random(&r->cuts) % 2 ? left : MIN(left, 1);
    return most ? 1 + test_random(&r->cuts) % most : 0;
}

static void pass(run *r, uint64_t time)
{
    for (uint64_t piece; time; time -= piece) {
        piece = cut(r, time);
        eveline_advance(r->chip, piece);
    }
}

static void transact(run *r, uint32_t header, const void *data, size_t size)
{
    uint8_t bytes[3 + MOST_BYTES] = {(uint8_t)(header >> 16), (uint8_t)(header >> 8),
                                     (uint8_t)header};
    if (data)
        memcpy(bytes + 3, data, size);
    size += 3;
    eveline_select(r->chip, true);
    for (size_t at = 0, piece; at < size; at += piece) {
        piece = cut(r, size - at);
        eveline_transfer(r->chip, bytes + at, bytes + at, piece);
    }
    eveline_select(r->chip, false);
    r->answers = crc32(r->answers, bytes, (uInt)size);
}

static void set(run *r, reg_id id, uint32_t value)
{
    transact(r, 0x800000 | register_address(host_family(r->chip), id), &value, 4);
}

static void feed(run *r, const uint32_t *words, size_t size)
{
    transact(r, 0xB02578, words, size);
}

static void write_noise(run *r)
{
    uint8_t bytes[MOST_BYTES];
    uint32_t size = 1 + pick(r, sizeof bytes);
    for (uint32_t i = 0; i < size; i++)
        bytes[i] = (uint8_t)pick(r, 256);
    transact(r, 0x800000 | pick(r, SIZE * SIZE), bytes, size);
}

static void draw(run *r)
{
    uint32_t x = pick(r, SIZE), value = pick(r, 65536), swap = 1 + pick(r, 2);
    feed(r, WORDS(CMD(DLSTART), DL(MACRO, 0), DL(CLEAR, 7), BYTE_BITMAP(0, FORMAT_L8, SIZE, SIZE),
                  dl_vertex2ii(0, 0, 0, 0), DL(TAG, 5), CMD(DIAL), PAIR(x, 30), 20, value,
                  DL(DISPLAY, 0), CMD(MEMWRITE), 0x302054, 4, swap));
}

static void play(run *r)
{
    set(r, REG_PLAYBACK_LENGTH, 8 + 8 * pick(r, 400));
    set(r, REG_PLAYBACK_FREQ, 8000 + pick(r, 40000));
    set(r, REG_PLAYBACK_FORMAT, pick(r, 3));
    set(r, REG_PLAYBACK_PLAY, 1);
}

static void act(run *r)
{
    uint32_t a = pick(r, SIZE), b = pick(r, SIZE);
    switch (pick(r, 10)) {
    case 0:
        draw(r);
        break;
    case 1:
        play(r);
        break;
    case 2:
        set(r, REG_SOUND, (40 + a) << 8 | (0x40 + b % 10));
        set(r, REG_PLAY, 1);
        break;
    case 3:
        set(r, REG_MACRO_0, DL(CLEAR_COLOR_RGB, a << 16 | b));
        break;
    case 4:
        feed(r, WORDS(CMD(MEMCPY), a * SIZE, b * SIZE, 2000, CMD(MEMCRC), 0, 5000, 0));
        break;
    case 5:
        eveline_touch(r->chip, 0, (int)a, (int)b);
        break;
    case 6:
        transact(r, 0x302000, NULL, 0x1A0);
        transact(r, 0x308000 + 16 * a, NULL, 1000);
        break;
    case 7:
        pass(r, pick(r, 20 * MS));
        break;
    default:
        write_noise(r);
    }
}

static void hear(void *user, const int16_t *samples, size_t count)
{
    run *r = user;
    r->samples = crc32(r->samples, (const uint8_t *)samples, (uInt)(2 * count));
}

static run perform(uint32_t plan, uint32_t cuts)
{
    run r = {.chip = host_boot("FT812", SIZE, SIZE), .plan = plan, .cuts = cuts};
    if (cuts % 2)
        eveline_on_diagnostic(r.chip, NULL, NULL);
    eveline_on_audio(r.chip, hear, &r);
    uLong last = 0;
    for (int step = 0; step < STEPS; step++) {
        act(&r);
        if (pick(&r, 4))
            continue;
        uLong frame = crc32(0, (const uint8_t *)eveline_frame(r.chip, NULL, NULL), 4 * SIZE * SIZE);
        r.different_frames += frame != last;
        r.frames = crc32_combine(r.frames, frame, 4 * SIZE * SIZE);
        last = frame;
    }
    pass(&r, MS);
    eveline_close(r.chip);
    return r;
}

START_TEST(slicing_changes_nothing)
{
    uint32_t plan = 0x9E3779B1U * (uint32_t)_i;
    run whole = perform(plan, 0), sliced = perform(plan, 1000 + _i);
    ck_assert_int_gt(whole.different_frames, 10);
    ck_assert_uint_eq(sliced.answers, whole.answers);
    ck_assert_uint_eq(sliced.frames, whole.frames);
    ck_assert_uint_eq(sliced.samples, whole.samples);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, slicing_changes_nothing, 1, 13);
}
