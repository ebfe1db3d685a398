#include "tests/coproc/media/feed.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    FRAMES = 5,
    DONE_AT = 0x100,
};

/* Which of a clip's frames has this colour; -1 for none. */
static int frame_of(int red, int green, int blue)
{
    for (int n = 0; n < FRAMES; n++)
        if (abs(red - 60 * n) < 12 && abs(green - 128) < 12 && abs(blue - 240 + 60 * n) < 12)
            return n;
    return -1;
}

static int frame_in_ram(eveline *chip, uint32_t address)
{
    int color = (int)ram_word16(chip, address);
    return frame_of(color >> 11 << 3, (color >> 5 & 63) << 2, (color & 31) << 3);
}

static int frame_on_screen(eveline *chip, int x, int y)
{
    int color = (int)host_pixel(chip, x, y);
    return frame_of(color >> 16, color >> 8 & 255, color & 255);
}

static void queue_clip(eveline *chip, const file *f)
{
    feed_open_fifo(chip, FILE_CAPACITY);
    feed_fifo(chip, FILE_CAPACITY, f->bytes, f->size, f->size);
}

START_TEST(frames_come_one_by_one)
{
    eveline *chip = host_wake(_i ? "BT880" : "FT812");
    file f = file_clip("pcm_mulaw");
    feed_open_fifo(chip, 1000);
    host_send(chip, WORDS(CMD(VIDEOSTART)));
    for (uint32_t n = 0; n < FRAMES; n++)
        host_send(chip, WORDS(CMD(VIDEOFRAME), IMAGE_AT * (n + 1), DONE_AT + 4 * n));
    feed_fifo(chip, 1000, f.bytes, f.size, _i ? 3 : 500);
    ck_assert(host_finish(chip));
    for (int n = 0; n < FRAMES; n++) {
        ck_assert_int_eq(frame_in_ram(chip, IMAGE_AT * (n + 1) + 2 * 32 * 16 - 2), n);
        ck_assert_int_eq(host_read32(chip, DONE_AT + 4 * n) != 0, n < FRAMES - 1);
    }
    ck_assert_uint_eq(host_get(chip, REG_MEDIAFIFO_READ), host_get(chip, REG_MEDIAFIFO_WRITE));
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);

    host_send(chip, WORDS(CMD(VIDEOFRAME), 0, DONE_AT));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_read32(chip, DONE_AT), 0);
    assert_raised(chip, "bad-argument", "no video");
    eveline_close(chip);
}
END_TEST

START_TEST(plays_at_the_files_rate_while_the_next_command_waits)
{
    eveline *chip = host_boot("FT812", 96, 64);
    file f = file_clip("pcm_mulaw");
    queue_clip(chip, &f);
    uint32_t options = OPT_MEDIAFIFO | (_i & 1 ? OPT_NOTEAR : 0) | (_i & 2 ? OPT_FULLSCREEN : 0);
    host_send(chip, WORDS(CMD(PLAYVIDEO), options));
    eveline_advance(chip, MS);
    ck_assert_uint_eq(host_get(chip, REG_CMD_READ), host_get(chip, REG_CMD_WRITE));
    host_send(chip, WORDS(CMD(MEMSET), 0x8000, 7, 1));
    for (int n = 0; n < FRAMES; n++) {
        eveline_advance(chip, (n ? 100 : 90) * MS);
        ck_assert_int_eq(frame_on_screen(chip, 48, 32), n);
        ck_assert_uint_eq(ram_word16(chip, 0x8000), 0);
    }
    eveline_advance(chip, 20 * MS);
    ck_assert_uint_eq(ram_word16(chip, 0x8000), 7);

    int left = _i & 2 ? 1 : 32, top = _i & 2 ? 8 : 24;
    ck_assert_int_eq(frame_on_screen(chip, left, top), FRAMES - 1);
    ck_assert_int_eq(frame_on_screen(chip, 95 - left, 63 - top), FRAMES - 1);
    ck_assert_uint_eq(host_pixel(chip, left, top - 1), 0);
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);
    eveline_close(chip);
}
END_TEST

START_TEST(notear_changes_the_picture_only_between_frames)
{
    eveline *chip = host_boot("FT812", 128, 64);
    file f = file_clip("pcm_mulaw");
    store32(file_find(&f, "avih") + 8, 71000); /* microseconds: out of step with the screen */
    queue_clip(chip, &f);
    host_send(chip, WORDS(CMD(PLAYVIDEO), OPT_MEDIAFIFO | OPT_FULLSCREEN | (_i ? OPT_NOTEAR : 0)));
    bool torn = false;
    for (int i = 0; i < 80; i++) {
        eveline_advance(chip, 5 * MS);
        torn |= host_pixel(chip, 64, 0) != host_pixel(chip, 64, 63);
    }
    ck_assert_int_eq(torn, !_i);
    eveline_close(chip);
}
END_TEST

START_TEST(plays_from_the_command_fifo_to_its_last_byte)
{
    eveline *chip = host_boot("FT812", 96, 64);
    file f = file_clip("pcm_s16le");
    uint64_t start = eveline_time(chip);
    host_send(chip, WORDS(CMD(PLAYVIDEO), 0));
    host_send(chip, f.bytes, f.size);
    host_send(chip, WORDS(CMD(MEMSET), 0x8000, 7, 1));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(ram_word16(chip, 0x8000), 7);
    ck_assert_uint_eq((eveline_time(chip) - start) / (20 * MS), 500 / 20);
    ck_assert_int_eq(frame_on_screen(chip, 48, 32), FRAMES - 1);
    eveline_close(chip);
}
END_TEST

typedef struct {
    int16_t samples[EVELINE_SAMPLE_RATE];
    size_t count;
} recording;

static void record(void *user, const int16_t *samples, size_t count)
{
    recording *r = user;
    count = MIN(count, COUNT_OF(r->samples) - r->count);
    memcpy(r->samples + r->count, samples, count * sizeof *samples);
    r->count += count;
}

static const recording *play_aloud(eveline *chip, const file *f, uint32_t options)
{
    static recording r;
    r.count = 0;
    queue_clip(chip, f);
    eveline_on_audio(chip, record, &r);
    host_send(chip, WORDS(CMD(PLAYVIDEO), OPT_MEDIAFIFO | options));
    eveline_advance(chip, 1000 * MS);
    return &r;
}

/* The share of the power from 20 to 480 ms that is one unbroken tone of 500 Hz. */
static double purity(const recording *r, double *power)
{
    enum {
        FIRST = EVELINE_SAMPLE_RATE / 50,
        COUNT = 23 * FIRST
    };
    double sine = 0, cosine = 0, sum = 0;
    for (int i = FIRST; i < FIRST + COUNT; i++) {
        double angle = 2 * acos(-1) * 500 * i / EVELINE_SAMPLE_RATE;
        sine += r->samples[i] * sin(angle);
        cosine += r->samples[i] * cos(angle);
        sum += r->samples[i] * r->samples[i];
    }
    *power = sum / COUNT;
    return sum > 0 ? 2 * (sine * sine + cosine * cosine) / COUNT / sum : 0;
}

static const char *const codings[] = {"pcm_mulaw", "adpcm_ima_wav", "pcm_u8", "pcm_s16le"};

START_TEST(sound_plays_without_a_gap)
{
    eveline *chip = host_boot("FT812", 96, 64);
    file f = file_clip(codings[_i]);
    double power;
    ck_assert_double_gt(purity(play_aloud(chip, &f, OPT_SOUND), &power), 0.99);
    ck_assert_double_gt(power, 1000 * 1000);
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);
    eveline_close(chip);
}
END_TEST

START_TEST(sound_needs_its_option_and_one_channel)
{
    eveline *chip = host_boot("FT812", 96, 64);
    file f = file_clip("pcm_mulaw");
    if (_i)
        file_find(&f, "auds")[56 + 8 + 2] = 2; /* past strh and the head of strf */
    double power;
    purity(play_aloud(chip, &f, _i ? OPT_SOUND : 0), &power);
    ck_assert_double_eq(power, 0);
    ck_assert_int_eq(frame_on_screen(chip, 48, 32), FRAMES - 1);
    if (_i)
        assert_raised(chip, "bad-argument", "2 channels");
    eveline_close(chip);
}
END_TEST

static const struct {
    const char *at;
    int offset;
    const char *bytes, *code, *phrase;
} flaws[] = {
    {"RIFF", 8, "WAVE", "image-unsupported", "does not begin as an AVI"},
    {"strf", 24, "H264", "image-unsupported", "another coding"},
    {"vids", 0, "txts", "image-unsupported", "no video stream"},
    {"movi", 0, "junk", "corrupt-data", "without a list of frames"},
    {"movi", 4, "\1\2\3\4", "corrupt-data", "no proper name"},
    {"movi", 8, "\1\1\1\1", "corrupt-data", "past the end"},
    {"\xFF\xDA", 14, "\xFF\xD9", "corrupt-data", "JPEG of CMD_PLAYVIDEO"},
};

START_TEST(a_flawed_file_faults)
{
    eveline *chip = host_wake("FT812");
    file f = file_clip("pcm_mulaw");
    memcpy(file_find(&f, flaws[_i].at) + flaws[_i].offset, flaws[_i].bytes,
           strlen(flaws[_i].bytes));
    host_send(chip, WORDS(CMD(PLAYVIDEO), 0));
    host_send(chip, f.bytes, f.size);
    assert_fault_and_recovery(chip, flaws[_i].code, flaws[_i].phrase);
    eveline_close(chip);
}
END_TEST

START_TEST(a_short_file_waits_and_then_carries_on)
{
    eveline *chip = host_boot("FT812", 96, 64);
    file f = file_clip("pcm_mulaw");
    size_t whole = f.size;
    f.size = (size_t)(file_find(&f, "\xFF\xDA") - f.bytes) + 200;
    queue_clip(chip, &f);
    host_send(chip, WORDS(CMD(PLAYVIDEO), OPT_MEDIAFIFO));
    eveline_advance(chip, 2000 * MS);
    ck_assert_int_eq(frame_on_screen(chip, 48, 32), 0);
    feed_fifo(chip, FILE_CAPACITY, f.bytes + f.size, whole - f.size, whole);
    eveline_advance(chip, 160 * MS);
    ck_assert_int_eq(frame_on_screen(chip, 48, 32), 2);

    host_recover(chip);
    eveline_advance(chip, 500 * MS);
    ck_assert_int_eq(frame_on_screen(chip, 48, 32), 2);
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, frames_come_one_by_one, 0, 2);
    tcase_add_loop_test(tests, plays_at_the_files_rate_while_the_next_command_waits, 0, 4);
    tcase_add_loop_test(tests, notear_changes_the_picture_only_between_frames, 0, 2);
    tcase_add_test(tests, plays_from_the_command_fifo_to_its_last_byte);
    tcase_add_loop_test(tests, sound_plays_without_a_gap, 0, COUNT_OF(codings));
    tcase_add_loop_test(tests, sound_needs_its_option_and_one_channel, 0, 2);
    tcase_add_loop_test(tests, a_flawed_file_faults, 0, COUNT_OF(flaws));
    tcase_add_test(tests, a_short_file_waits_and_then_carries_on);
}
