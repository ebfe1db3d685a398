/* Seeded damage to each kind of file: the outcome must not depend on how the bytes are sliced, and
 * the recovery must always give a working coprocessor. */
#include "tests/coproc/media/feed.h"

#include <png.h>

enum {
    ROUNDS = 60,
    WATCHED = 0x8000, /* bytes of RAM_G */
};

typedef enum {
    KIND_JPEG,
    KIND_JPEG_RESTARTS,
    KIND_PNG,
    KIND_ZLIB,
    KIND_AVI,
    KIND_COUNT
} file_kind;

static file sound_file(file_kind kind)
{
    if (kind == KIND_PNG)
        return file_png((png_style){.color_type = PNG_COLOR_TYPE_PALETTE, .alpha_count = 9});
    if (kind == KIND_AVI)
        return file_clip("adpcm_ima_wav");
    file f = file_jpeg((jpeg_style){.across = 2, .restart_interval = kind == KIND_JPEG_RESTARTS});
    return kind == KIND_ZLIB ? file_zlib(f.bytes, f.size, 9) : f;
}

/* Zeros are left alone, because they are most of an AVI file and mean nothing. */
static void damage(file *f, uint32_t *seed)
{
    for (uint32_t flaws = 1 + test_random(seed) % 3; flaws;) {
        uint8_t *at = f->bytes + test_random(seed) % f->size;
        if (*at) {
            *at = test_random(seed) % 4 ? (uint8_t)test_random(seed) : 0xFF;
            flaws--;
        }
    }
}

typedef struct {
    uint32_t crc;
    bool faulted;
} outcome;

/* The file goes through the media FIFO where it can, so that a false end leaves no stray bytes to
 * be taken for commands. */
static outcome try_file(eveline *chip, file_kind kind, const file *f, size_t piece)
{
    host_send(chip, WORDS(CMD(MEMZERO), 0, WATCHED));
    feed_open_fifo(chip, FILE_CAPACITY);
    if (kind == KIND_ZLIB) {
        host_send(chip, WORDS(CMD(INFLATE), 0));
        feed_in_pieces(chip, f, (piece + 3) / 4 * 4);
    } else {
        if (kind == KIND_AVI)
            host_send(chip, WORDS(CMD(PLAYVIDEO), OPT_MEDIAFIFO | OPT_SOUND | OPT_FULLSCREEN));
        else
            host_send(chip, WORDS(CMD(LOADIMAGE), 0, OPT_MEDIAFIFO | OPT_NODL));
        feed_fifo(chip, FILE_CAPACITY, f->bytes, f->size, piece);
    }
    eveline_advance(chip, 100000 * MS);
    outcome result = {ram_crc(chip, 0, WATCHED), host_faulted(chip)};
    host_recover(chip);
    return result;
}

START_TEST(slicing_never_matters_and_recovery_always_works)
{
    eveline *chip = host_wake("FT812");
    const file original = sound_file(_i);
    outcome good = try_file(chip, _i, &original, original.size);
    ck_assert(!good.faulted);
    uint32_t seed = 0x9E3779B1U * (_i + 1);
    int faults = 0;
    for (int round = 0; round < ROUNDS; round++) {
        file f = original;
        damage(&f, &seed);
        outcome whole = try_file(chip, _i, &f, f.size);
        outcome sliced = try_file(chip, _i, &f, 1 + test_random(&seed) % 40);
        ck_assert_msg(whole.faulted == sliced.faulted && whole.crc == sliced.crc,
                      "round %d: fault %d and CRC %08X whole, %d and %08X sliced", round,
                      whole.faulted, whole.crc, sliced.faulted, sliced.crc);
        faults += whole.faulted;
    }
    ck_assert_int_gt(faults, 0);
    ck_assert_uint_eq(try_file(chip, _i, &original, 4).crc, good.crc);
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, slicing_never_matters_and_recovery_always_works, 0, KIND_COUNT);
}
