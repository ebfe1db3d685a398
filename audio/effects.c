#include "audio/effects.h"

#include "core/bits.h"

#include <string.h>

enum {
    FIRST_TONE = 0x00,
    FIRST_PIPS = 0x10,
    MOST_PIPS = 16,
    FIRST_INSTRUMENT = 0x40,
    FIRST_PERCUSSION = 0x50,
    MUTE = 0x60,
    UNMUTE = 0x61,
    MUTE_MS = 100,
};

/* The columns of a partial: ratio, level, half-life, attack, delay, shape. */
// clang-format off
#define STEADY(ratio, level, shape) {ratio, level, 0, 2, 0, shape}
#define STRUCK(ratio, level, half_life) {ratio, level, half_life, 0, 0, WAVE_SINE}
#define BLOWN(ratio, level, half_life, attack) {ratio, level, half_life, attack, 0, WAVE_SINE}
#define NOISE(ratio, level, half_life) {ratio, level, half_life, 0, 0, WAVE_NOISE}

#define TONE .pitched = true, .continuous = true
#define INSTRUMENT(length, release) .pitched = true, .length_ms = (length), .release_ms = (release)
#define PERCUSSION(length) .length_ms = (length), .release_ms = (length) / 4

static const effect tones[] = {
    /* Silence. The data sheets call it continuous, but the guide stops a sound with it and then
     * reads REG_PLAY to see that the sound has finished. */
    {.length_ms = 0},
    {TONE, .partials = {STEADY(1000, 60, WAVE_SQUARE)}},
    {TONE, .partials = {STEADY(1000, 80, WAVE_SINE)}},
    {TONE, .partials = {STEADY(1000, 70, WAVE_SAWTOOTH)}},
    {TONE, .partials = {STEADY(1000, 80, WAVE_TRIANGLE)}},
    /* Beeping */
    {TONE, .release_ms = 4, .rhythm = {500, 250, 1, {0}},
     .partials = {STEADY(1000, 80, WAVE_TRIANGLE)}},
    /* Alarm: two notes, a fourth apart. */
    {TONE, .release_ms = 4, .rhythm = {250, 250, 2, {0, 5}},
     .partials = {STEADY(1000, 60, WAVE_SQUARE)}},
    /* Warble */
    {TONE, .vibrato_hz = 10, .vibrato_depth = 80, .partials = {STEADY(1000, 80, WAVE_TRIANGLE)}},
    /* Carousel: a major chord, up and down. */
    {TONE, .release_ms = 10, .rhythm = {125, 125, 6, {0, 4, 7, 12, 7, 4}},
     .partials = {STEADY(1000, 50, WAVE_TRIANGLE), STEADY(2000, 25, WAVE_SINE)}},
};

static const effect pip = {
    INSTRUMENT(100, 4), .rhythm = {100, 50, 1, {0}}, .partials = {STEADY(1000, 80, WAVE_SINE)}};

static const effect instruments[] = {
    /* Harp: a string plucked near its middle, which soon rings almost pure. */
    {INSTRUMENT(1200, 200), .partials = {
        BLOWN(1000, 55, 260, 3), BLOWN(2000, 20, 150, 3), BLOWN(3000, 16, 90, 2),
        STRUCK(4000, 5, 60), STRUCK(5000, 6, 45), STRUCK(6000, 2, 30), STRUCK(7000, 3, 25)}},
    /* Xylophone: a wooden bar, undercut to sound the twelfth, and the mallet's knock. */
    {INSTRUMENT(400, 80), .partials = {
        STRUCK(1000, 55, 60), STRUCK(3000, 26, 25), STRUCK(6160, 12, 12), STRUCK(10290, 5, 6),
        NOISE(4000, 10, 3)}},
    /* Tuba: a dark, wide bore. The lips take a moment to find the note. */
    {INSTRUMENT(700, 120), .bend = -4, .bend_half_life = 12, .partials = {
        BLOWN(1000, 36, 1500, 30), BLOWN(2000, 32, 1200, 40), BLOWN(3000, 22, 900, 50),
        BLOWN(4000, 13, 700, 60), BLOWN(5000, 7, 500, 70), BLOWN(6000, 4, 400, 80),
        BLOWN(7000, 2, 300, 90)}},
    /* Glockenspiel: the modes of a free steel bar. */
    {INSTRUMENT(1200, 200), .partials = {
        STRUCK(1000, 45, 280), STRUCK(2756, 24, 130), STRUCK(5404, 16, 70), STRUCK(8933, 9, 35),
        STRUCK(13345, 4, 18)}},
    /* Organ: pipes in octaves and fifths, which hold their level. */
    {INSTRUMENT(800, 60), .partials = {
        BLOWN(1000, 32, 0, 20), BLOWN(2001, 24, 0, 14), BLOWN(3000, 13, 0, 10),
        BLOWN(4003, 15, 0, 8), BLOWN(6000, 7, 0, 6), BLOWN(8005, 8, 0, 5), BLOWN(16000, 3, 0, 4)}},
    /* Trumpet: bright, with the upper harmonics arriving last. */
    {INSTRUMENT(700, 80), .vibrato_hz = 6, .vibrato_depth = 3, .bend = -3, .bend_half_life = 10,
     .partials = {
        BLOWN(1000, 20, 2500, 15), BLOWN(2000, 18, 2500, 20), BLOWN(3000, 18, 2000, 25),
        BLOWN(4000, 17, 2000, 30), BLOWN(5000, 14, 1500, 35), BLOWN(6000, 11, 1500, 40),
        BLOWN(7000, 8, 1200, 45), BLOWN(8000, 6, 1200, 50), BLOWN(9000, 4, 1000, 55),
        BLOWN(10000, 3, 1000, 60), BLOWN(11000, 2, 800, 65), BLOWN(12000, 1, 800, 70)}},
    /* Piano: stiff strings with stretched overtones, a quick decay and then a slow one, and the
     * hammer's thud. */
    {INSTRUMENT(1200, 200), .partials = {
        STRUCK(1000, 24, 110), STRUCK(1001, 18, 600), STRUCK(2001, 15, 100), STRUCK(2004, 11, 450),
        STRUCK(3005, 13, 240), STRUCK(4012, 10, 200), STRUCK(5024, 8, 160), STRUCK(6042, 6, 130),
        STRUCK(7067, 4, 100), STRUCK(9143, 3, 70), STRUCK(10196, 2, 55), NOISE(1500, 6, 8)}},
    /* Chimes: a tube, whose fourth to sixth modes stand nearly as 2:3:4 above the note. */
    {INSTRUMENT(2000, 400), .partials = {
        STRUCK(617, 6, 500), STRUCK(1000, 26, 550), STRUCK(1210, 9, 450), STRUCK(2000, 20, 420),
        STRUCK(2008, 6, 420), STRUCK(2988, 17, 330), STRUCK(4173, 13, 240), STRUCK(5430, 8, 150),
        STRUCK(6790, 5, 90)}},
    /* Music box: the modes of a tooth that is clamped at one end, and the pin's tick. */
    {INSTRUMENT(1000, 200), .partials = {
        STRUCK(1000, 58, 210), STRUCK(2000, 5, 120), STRUCK(6267, 22, 70), STRUCK(17550, 8, 20),
        NOISE(12000, 6, 2)}},
    /* Bell: hum, prime, minor third, fifth and nominal, with the beats of an uneven casting. */
    {INSTRUMENT(2000, 400), .partials = {
        STRUCK(500, 12, 800), STRUCK(1000, 28, 480), STRUCK(1004, 6, 480), STRUCK(1189, 16, 340),
        STRUCK(1498, 6, 240), STRUCK(2000, 18, 260), STRUCK(2510, 6, 130), STRUCK(2670, 5, 110),
        STRUCK(3010, 9, 120), STRUCK(4160, 6, 70), STRUCK(5430, 3, 40)}},
};

static const effect percussion[] = {
    /* Click */
    {PERCUSSION(12), .partials = {STRUCK(2400, 60, 1), NOISE(5000, 50, 1)}},
    /* Switch: the lever, and then the contact. */
    {PERCUSSION(70), .partials = {
        STRUCK(1500, 35, 2), NOISE(3500, 35, 2), {2100, 50, 3, 0, 35, WAVE_SINE},
        {6000, 45, 2, 0, 35, WAVE_NOISE}, {420, 20, 4, 0, 35, WAVE_SINE}}},
    /* Cowbell */
    {PERCUSSION(350), .partials = {
        STRUCK(562, 28, 55), STRUCK(845, 32, 45), STRUCK(1686, 13, 28), STRUCK(2535, 12, 18),
        STRUCK(3370, 6, 12), NOISE(3000, 14, 3)}},
    /* Notch: a detent's short, woody tick. */
    {PERCUSSION(30), .partials = {STRUCK(900, 60, 3), STRUCK(1750, 25, 2), NOISE(2500, 20, 1)}},
    /* Hi-hat */
    {PERCUSSION(180), .partials = {
        NOISE(8000, 42, 22), NOISE(12000, 42, 28), STRUCK(6370, 5, 25), STRUCK(8190, 5, 30),
        STRUCK(10530, 4, 30)}},
    /* Kick drum: a skin whose pitch falls as it relaxes, and the beater. */
    {PERCUSSION(300), .bend = 220, .bend_half_life = 14, .partials = {
        STRUCK(55, 85, 55), STRUCK(120, 12, 20), NOISE(800, 14, 2)}},
    /* Pop: a bubble, whose pitch rises. */
    {PERCUSSION(60), .bend = -65, .bend_half_life = 10, .partials = {BLOWN(800, 95, 8, 1)}},
    /* Clack: two hard blocks. */
    {PERCUSSION(70), .partials = {
        STRUCK(1180, 42, 8), STRUCK(1930, 30, 6), STRUCK(3100, 14, 4), NOISE(2500, 28, 3)}},
    /* Chack: a shaker's burst. */
    {PERCUSSION(110), .partials = {
        {1800, 40, 12, 3, 0, WAVE_NOISE}, {3500, 50, 15, 3, 0, WAVE_NOISE},
        {6500, 25, 10, 2, 0, WAVE_NOISE}}},
};
// clang-format on

/* ITU-T Q.23. The keys are numbered in ASCII, but for the star, which is 0x2C. */
static bool find_dtmf(uint8_t number, effect *found)
{
    static const char keys[] = "123456789,0#";
    static const uint16_t rows[] = {697, 770, 852, 941}, columns[] = {1209, 1336, 1477};
    const char *key = memchr(keys, number, sizeof keys - 1);
    if (key)
        *found = (effect){.continuous = true,
                          .partials = {STEADY(rows[(key - keys) / 3], 42, WAVE_SINE),
                                       STEADY(columns[(key - keys) % 3], 42, WAVE_SINE)}};
    return key;
}

static bool find_in(const effect *group, size_t count, int index, effect *found)
{
    if (index < 0 || (size_t)index >= count)
        return false;
    *found = group[index];
    return true;
}

bool effect_find(uint8_t number, effect *found)
{
    *found = (effect){0};
    if (number >= FIRST_PIPS && number < FIRST_PIPS + MOST_PIPS) {
        *found = pip;
        found->length_ms = (uint16_t)(pip.length_ms * (number - FIRST_PIPS + 1));
        return true;
    }
    /* These two ramp the pin's DC level, which no speaker passes on. */
    if (number == MUTE || number == UNMUTE) {
        found->length_ms = MUTE_MS;
        return true;
    }
    return find_in(tones, COUNT_OF(tones), number - FIRST_TONE, found) ||
           find_in(instruments, COUNT_OF(instruments), number - FIRST_INSTRUMENT, found) ||
           find_in(percussion, COUNT_OF(percussion), number - FIRST_PERCUSSION, found) ||
           find_dtmf(number, found);
}
