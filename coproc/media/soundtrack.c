#include "coproc/media/soundtrack.h"

#include "coproc/media/input.h"
#include "core/bits.h"

enum {
    WAVE_PCM = 1,
    WAVE_ULAW = 7,
    WAVE_IMA_ADPCM = 0x11,
};

enum {
    MAX_RATE = UINT16_MAX, /* as REG_PLAYBACK_FREQ */
    ADPCM_HEAD_SIZE = 4,   /* the first sample, the step's index, and a spare byte */
    ADPCM_LAST_STEP = 88,
};

void soundtrack_begin(coproc *cp, soundtrack *s, const uint8_t format[16])
{
    uint32_t coding = load16(format), channels = load16(format + 2), rate = load32(format + 4);
    uint32_t block_size = load16(format + 12), bits = load16(format + 14);
    *s = (soundtrack){.codec.format = SAMPLES_UNDEFINED, .block_size = MAX(bits / 8, 1)};
    if (coding == WAVE_PCM && (bits == 8 || bits == 16)) {
        s->codec.format = SAMPLES_LINEAR;
    } else if (coding == WAVE_ULAW && bits == 8) {
        s->codec.format = SAMPLES_ULAW;
    } else if (coding == WAVE_IMA_ADPCM && bits == 4 && block_size >= ADPCM_HEAD_SIZE) {
        s->codec.format = SAMPLES_ADPCM;
        s->block_size = block_size;
    }
    if (s->codec.format != SAMPLES_UNDEFINED && channels == 1 && rate && rate <= MAX_RATE)
        s->rate = rate;
    else
        diag_report(cp->core, DIAG_BAD_ARGUMENT, CMD_PLAYVIDEO,
                    "use one channel of PCM, u-law or IMA ADPCM: `ffmpeg -c:a pcm_mulaw -ac 1`",
                    "CMD_PLAYVIDEO cannot play the file's sound, which has coding 0x%X, %u "
                    "channels and %u bits at %u Hz",
                    coding, channels, bits, rate);
}

static size_t decode_adpcm(soundtrack *s, uint8_t byte, int16_t *out)
{
    if (s->position >= ADPCM_HEAD_SIZE) {
        out[0] = codec_decode(&s->codec, byte, 0);
        out[1] = codec_decode(&s->codec, byte, 1);
        return 2;
    }
    if (s->position == 2)
        s->codec.step_index = MIN(byte, ADPCM_LAST_STEP);
    if (s->position != 1)
        return 0;
    s->codec.predicted = *out = (int16_t)(byte << 8 | s->previous_byte);
    return 1;
}

/* The chip plays only the high byte of 16-bit PCM. WAVE's 8-bit PCM is unsigned. */
static size_t decode_plain(soundtrack *s, uint8_t byte, int16_t *out)
{
    if (s->position + 1 < s->block_size)
        return 0;
    bool is_unsigned = s->codec.format == SAMPLES_LINEAR && s->block_size == 1;
    *out = codec_decode(&s->codec, is_unsigned ? byte ^ 0x80 : byte, 0);
    return 1;
}

void soundtrack_feed(coproc *cp, soundtrack *s, const uint8_t *bytes, size_t size)
{
    if (!s->rate)
        return;
    int16_t samples[2 * INPUT_PIECE];
    size_t count = 0;
    for (size_t i = 0; i < size; i++) {
        count += s->codec.format == SAMPLES_ADPCM ? decode_adpcm(s, bytes[i], samples + count)
                                                  : decode_plain(s, bytes[i], samples + count);
        s->previous_byte = bytes[i];
        s->position = (s->position + 1) % s->block_size;
    }
    if (count)
        audio_queue(cp->sound, samples, count, s->rate);
}
