/* Chips share nothing: each gives the same result on a thread among others as it does alone. */
#include "tests/coproc/media/files.h"
#include "tests/fuzz/rig.h"

#include <png.h>
#include <pthread.h>
#include <zlib.h>

enum {
    THREADS = 6
};

static file jpeg, png, clip;

typedef struct {
    uint32_t number, seen, played;
    bool finished, warned;
} job;

static void send_file(eveline *chip, const uint32_t *words, size_t size, const file *f)
{
    host_send(chip, words, size);
    host_send(chip, f->bytes, f->size);
}

static void *use_every_engine(void *argument)
{
    job *j = argument;
    eveline *chip = host_boot(rig_part(j->number), RIG_WIDTH, RIG_HEIGHT);
    eveline_on_audio(chip, rig_hear, &j->played);
    host_set(chip, REG_SOUND, 0x4540 + j->number);
    host_set(chip, REG_PLAY, 1);
    if (host_family(chip)->id != FAMILY_FT80X) {
        send_file(chip, WORDS(CMD(PLAYVIDEO), 32), &clip);
        send_file(chip, WORDS(CMD(DLSTART), CMD(LOADIMAGE), 0, 0), &png);
    }
    send_file(chip, WORDS(CMD(DLSTART), CMD(LOADIMAGE), 0, 0), &jpeg);
    host_send(chip, WORDS(dl_word(DL_CLEAR, 7), dl_word(DL_BEGIN, PRIM_BITMAPS),
                          dl_vertex2ii(j->number, 0, 0, 0), CMD(BUTTON), PAIR(5, 5), PAIR(40, 20),
                          26, 'A' + j->number, CMD(SPINNER), PAIR(40, 20), 0, CMD(SETFONT), 99, 1));
    eveline_touch(chip, 0, 9, 9);
    j->finished = host_finish(chip);
    eveline_advance(chip, 100 * MS);
    j->seen = rig_look(chip, 0);
    j->warned = host_raised(chip, NULL);
    eveline_close(chip);
    return NULL;
}

/* The threads go first, so that they would meet in anything that is set up on first use. */
START_TEST(chips_on_separate_threads_do_not_meet)
{
    jpeg = file_jpeg((jpeg_style){.across = 2});
    png = file_png((png_style){.color_type = PNG_COLOR_TYPE_RGBA});
    clip = file_clip("adpcm_ima_wav");
    job together[THREADS];
    pthread_t threads[THREADS];
    for (uint32_t i = 0; i < THREADS; i++) {
        together[i] = (job){.number = i};
        ck_assert_int_eq(pthread_create(&threads[i], NULL, use_every_engine, &together[i]), 0);
    }
    for (uint32_t i = 0; i < THREADS; i++)
        ck_assert_int_eq(pthread_join(threads[i], NULL), 0);
    for (uint32_t i = 0; i < THREADS; i++) {
        job alone = {.number = i};
        use_every_engine(&alone);
        ck_assert(together[i].finished && together[i].warned);
        ck_assert_uint_eq(together[i].seen, alone.seen);
        ck_assert_uint_eq(together[i].played, alone.played);
        ck_assert_uint_ne(alone.seen, together[(i + 1) % THREADS].seen);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, chips_on_separate_threads_do_not_meet);
}
