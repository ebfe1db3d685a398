/* A signal generator with an 800x480 touch screen, as firmware for an FT812 would do it. */
#include "eve.h"
#include "screen.h"

#include <stdio.h>

enum {
    DRIFT = TURN / 120, /* of the trace, each frame */
    SOUND_SILENCE = 0,
    LOUDEST = 96,
};

static int note_at(int angle)
{
    int notes = HIGHEST_NOTE - LOWEST_NOTE;
    int step = ((angle - DIAL_FIRST) * notes + DIAL_SWEEP / 2) / DIAL_SWEEP;
    return LOWEST_NOTE + (step < 0 ? 0 : step > notes ? notes : step);
}

static void follow_tracker(generator *g)
{
    uint32_t tracker = eve_read(REG_TRACKER);
    int tag = tracker & 0xFF, value = (int)(tracker >> 16);
    if (tag == TAG_FREQUENCY)
        g->note = note_at(value);
    else if (tag == TAG_LEVEL)
        g->level = (value * FULL_LEVEL + UINT16_MAX / 2) / UINT16_MAX;
}

static void press(generator *g, int tag)
{
    if (tag >= TAG_WAVE && tag < TAG_WAVE + WAVES)
        g->wave = (waveform)(tag - TAG_WAVE);
    else if (tag == TAG_SOUND)
        g->sounding = !g->sounding;
    else if (tag == TAG_HOLD)
        g->held = !g->held;
}

/* For REG_SOUND. The chip's synthesizer has the same four waveforms. */
static uint32_t sound_of(const generator *g)
{
    static const uint32_t effects[WAVES] = {
        [WAVE_SQUARE] = 1, [WAVE_SINE] = 2, [WAVE_SAWTOOTH] = 3, [WAVE_TRIANGLE] = 4};
    return g->sounding ? (uint32_t)g->note << 8 | effects[g->wave] : SOUND_SILENCE;
}

static void update_sound(const generator *g, const generator *before)
{
    eve_write(REG_VOL_SOUND, g->level * LOUDEST / FULL_LEVEL);
    if (sound_of(g) != sound_of(before)) {
        eve_write(REG_SOUND, sound_of(g));
        eve_write(REG_PLAY, 1);
    }
}

int main(void)
{
    if (!eve_start()) {
        fputs("instrument: no FT81x or BT88x answers\n", stderr);
        return 1;
    }
    generator g = {.wave = WAVE_SINE, .note = 69, .level = 80};
    for (int last_tag = TAG_NONE;;) {
        screen_draw(&g);
        generator before = g;
        int tag = eve_read(REG_TOUCH_TAG) & 0xFF;
        if (last_tag == TAG_NONE)
            press(&g, tag);
        last_tag = tag;
        follow_tracker(&g);
        update_sound(&g, &before);
        g.phase += g.held ? 0 : DRIFT;
    }
}
