#include "tests/fuzz/rig.h"

#include <string.h>
#include <zlib.h>

enum {
    NOISE_SIZE = 4096,
    MAX_LOOKED_AT = 16,  /* shapes, words, lines and so on */
    MAX_PIXELS = 140000, /* of a frame that is looked at */
    PROOF_COLOR = 0x123456,
    PROOF_TAG = 9,
    CLICK = 0x50,
};

const char *rig_part(uint32_t number)
{
    static const char *const names[] = {"FT812", "FT800", "BT880", "FT813", "FT801",
                                        "BT881", "FT810", "FT811", "BT882", "BT883"};
    return names[number % COUNT_OF(names)];
}

void rig_fill_ram(eveline *chip)
{
    uint32_t noise[NOISE_SIZE / 4], state = 1;
    for (size_t i = 0; i < COUNT_OF(noise); i++)
        noise[i] = test_random(&state);
    host_write(chip, 0, noise, sizeof noise);
}

static uint32_t fold(uint32_t crc, const void *bytes, size_t size)
{
    return size ? (uint32_t)crc32(crc, bytes, (uInt)size) : crc;
}

void rig_hear(void *crc, const int16_t *samples, size_t count)
{
    *(uint32_t *)crc = fold(*(uint32_t *)crc, samples, count * sizeof *samples);
}

static uint32_t look_at_list(eveline *chip, uint32_t crc)
{
    uint32_t costs[MAX_LOOKED_AT];
    size_t lines = eveline_line_costs(chip, costs, MAX_LOOKED_AT);
    crc = fold(crc, costs, MIN(lines, MAX_LOOKED_AT) * sizeof *costs);
    eveline_word words[MAX_LOOKED_AT];
    ck_assert_uint_le(eveline_list(chip, words, MAX_LOOKED_AT), RAM_DL_WORDS);
    eveline_stroke strokes[MAX_LOOKED_AT];
    size_t count = eveline_strokes(chip, 9, 9, strokes, MAX_LOOKED_AT);
    for (size_t i = 0; i < MIN(count, MAX_LOOKED_AT); i++) {
        eveline_shape shape;
        ck_assert(eveline_shape_at(chip, strokes[i].shape, &shape));
        crc = fold(crc, &strokes[i].color, sizeof strokes[i].color);
    }
    eveline_text text;
    for (size_t i = 0; i < MAX_LOOKED_AT && eveline_text_at(chip, i, &text); i++)
        crc = fold(crc, text.text, strlen(text.text));
    return crc;
}

uint32_t rig_peek(eveline *chip, reg_id id)
{
    uint8_t word[4];
    eveline_peek(chip, register_address(host_family(chip), id), word, sizeof word);
    return load32(word);
}

uint32_t rig_look(eveline *chip, uint32_t crc)
{
    if (rig_peek(chip, REG_HSIZE) * rig_peek(chip, REG_VSIZE) > MAX_PIXELS)
        return crc;
    for (eveline_view view = EVELINE_VIEW_DRAWN; view <= EVELINE_VIEW_TAG; view++) {
        int width, height;
        const uint32_t *pixels = eveline_screen(chip, view, &width, &height);
        if (pixels)
            crc = fold(crc, pixels, (size_t)width * height * sizeof *pixels);
    }
    return look_at_list(chip, crc);
}

/* RST_PULSE comes first because it alone is heard in dual and quad SPI. FT80x leaves POWERDOWN only
 * by its pin, and a host knows that it needs the pin when the chip does not answer. */
static void reset(eveline *chip, bool by_pin)
{
    eveline_select(chip, false);
    eveline_set(chip, EVELINE_SPI_HZ, 10000000);
    eveline_power_down(chip, by_pin);
    eveline_power_down(chip, false);
    host_command(chip, HOST_RST_PULSE, 0);
    host_command(chip, HOST_ACTIVE, 0);
    eveline_advance(chip, 300 * MS);
    if (!by_pin && host_family(chip)->id == FAMILY_FT80X && !eveline_get(chip, EVELINE_CLOCK_HZ))
        reset(chip, true);
}

void rig_close_after_reset(eveline *chip, bool by_pin)
{
    eveline_on_audio(chip, NULL, NULL);
    eveline_set(chip, EVELINE_UNCALIBRATED, 0);
    for (int finger = 0; finger < 5; finger++)
        eveline_release(chip, finger);
    reset(chip, by_pin);
    ck_assert_uint_eq(host_get(chip, REG_ID), 0x7C);

    host_set(chip, REG_HSIZE, RIG_WIDTH);
    host_set(chip, REG_VSIZE, RIG_HEIGHT);
    host_send(chip, WORDS(CMD(DLSTART), dl_word(DL_CLEAR_COLOR_RGB, PROOF_COLOR),
                          dl_word(DL_CLEAR_TAG, PROOF_TAG), dl_word(DL_CLEAR, 7), 0, CMD(SWAP),
                          CMD(MEMSET), 0, 7, 4, CMD(REGREAD), 0, 0));
    host_set(chip, REG_PCLK, 1);
    host_set(chip, REG_SOUND, CLICK);
    host_set(chip, REG_PLAY, 1);
    eveline_touch(chip, 0, 5, 5);
    ck_assert(host_finish(chip));
    eveline_advance(chip, 50 * MS);
    ck_assert_uint_eq(host_result(chip, 1), 0x07070707);
    ck_assert_uint_eq(host_pixel(chip, 5, 5), PROOF_COLOR);
    ck_assert_uint_eq(host_get(chip, REG_TOUCH_TAG), PROOF_TAG);
    ck_assert_uint_eq(host_get(chip, REG_PLAY), 0);
    eveline_close(chip);
}
