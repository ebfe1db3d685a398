#include "audio/mistakes.h"

#include "audio/synth.h"

/* A tenth leaves room for a trimmed oscillator. */
static void check_frequency(core *c)
{
    uint32_t told = c->reg[REG_FREQUENCY], hz = c->clock.hz;
    if (told < hz - hz / 10 || told > hz + hz / 10)
        diag_report(c, DIAG_BAD_ARGUMENT, register_address(c->family, REG_FREQUENCY),
                    "write the clock's frequency, in hertz, to REG_FREQUENCY after changing it",
                    "REG_FREQUENCY is %u but the clock runs at %u Hz, so audio plays too %s", told,
                    hz, told < hz ? "fast" : "slowly");
}

void mistakes_in_sound(core *c)
{
    uint32_t sound = c->reg[REG_SOUND], place = register_address(c->family, REG_SOUND);
    effect e;
    if (!effect_find((uint8_t)sound, &e))
        diag_report(c, DIAG_BAD_ARGUMENT, place,
                    "put an effect from the data sheet's table in the low byte, and the note in "
                    "the high byte",
                    "REG_SOUND is 0x%04X, and there is no sound effect 0x%02X", sound,
                    sound & 0xFF);
    else if (e.pitched && sound >> 8 > HIGHEST_NOTE)
        diag_report(c, DIAG_BAD_ARGUMENT, place,
                    "use a MIDI note from 21 to 108, or 0 for middle C",
                    "REG_SOUND is 0x%04X, and there is no MIDI note %u", sound, sound >> 8);
    if (e.partials[0].ratio && c->reg[REG_VOL_SOUND])
        check_frequency(c);
}

static void check_alignment(core *c, reg_id id)
{
    if (c->reg[id] % PLAYBACK_ALIGNMENT)
        diag_report(c, DIAG_MISALIGNED, register_address(c->family, id),
                    "load samples at a multiple of 8, and pad them to a multiple of 8 bytes",
                    "%s is %u (0x%06X) as playback starts, which is not a multiple of 8",
                    register_name(id), c->reg[id], c->reg[id]);
}

static void check_settings(core *c, const playback *p)
{
    if (!memory_in_ram_g(c, p->start, p->size))
        diag_report(c, DIAG_RAM_OVERFLOW, register_address(c->family, REG_PLAYBACK_LENGTH),
                    "give REG_PLAYBACK_LENGTH in bytes, and stream a long recording through a "
                    "looping buffer",
                    "playback of %u bytes from 0x%06X runs past the end of RAM_G at 0x%06X",
                    p->size, p->start, c->family->ram_g_size);
    if (p->codec.format == SAMPLES_UNDEFINED)
        diag_report(c, DIAG_BAD_ARGUMENT, register_address(c->family, REG_PLAYBACK_FORMAT),
                    "use 0 for linear, 1 for u-law or 2 for ADPCM samples",
                    "REG_PLAYBACK_FORMAT is 3 as playback starts, which is no format");
    if (!c->reg[REG_PLAYBACK_FREQ])
        diag_report(c, DIAG_BAD_ARGUMENT, register_address(c->family, REG_PLAYBACK_FREQ),
                    "write the sample rate, from 1 to 65535 Hz, first",
                    "REG_PLAYBACK_FREQ is 0 as playback starts, so it never advances");
}

void mistakes_in_playback(core *c, const playback *p, bool was_playing)
{
    if (!c->reg[REG_PLAYBACK_LENGTH])
        return; /* the documented way to stop */
    check_alignment(c, REG_PLAYBACK_START);
    check_alignment(c, REG_PLAYBACK_LENGTH);
    check_settings(c, p);
    if (!p->size || !c->reg[REG_VOL_PB])
        return;
    check_frequency(c);
    /* The rest may yet arrive in time. */
    mistakes_in_samples(c, p, PLAYBACK_ALIGNMENT);
    if (was_playing && !c->reg[REG_PLAYBACK_PLAY])
        diag_report(
            c, DIAG_BAD_ARGUMENT, register_address(c->family, REG_PLAYBACK_PLAY),
            "to stop, write 0 to REG_PLAYBACK_LENGTH and then 1 to REG_PLAYBACK_PLAY",
            "writing 0 to REG_PLAYBACK_PLAY does not stop playback: it starts again from 0x%06X",
            p->start);
}

void mistakes_in_samples(core *c, const playback *p, uint32_t size)
{
    if (!c->diagnostics.listener || !c->reg[REG_VOL_PB] || !memory_in_ram_g(c, p->start, size))
        return;
    if (memory_count_granules(c, p->start, size, GRANULE_PNG_SCRATCH))
        diag_report(c, DIAG_PNG_SCRATCH, p->start, CURE_PNG_SCRATCH,
                    "playback of %u bytes from 0x%06X reads what decoding a PNG has overwritten",
                    p->size, p->start);
    for (uint32_t at = p->start; at < p->start + size; at += PLAYBACK_ALIGNMENT)
        if (c->memory.granules[at >> GRANULE_SHIFT] == GRANULE_UNWRITTEN) {
            diag_report(
                c, DIAG_UNWRITTEN_MEMORY, p->start,
                "load the samples first, and check REG_PLAYBACK_START and REG_PLAYBACK_LENGTH",
                "playback of %u bytes from 0x%06X reads 0x%06X, which was never written and holds "
                "noise on a real chip",
                p->size, p->start, at);
            return;
        }
}
