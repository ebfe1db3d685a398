#include "audio/playback.h"

#include "core/bits.h"

static uint64_t samples_in_buffer(const playback *p)
{
    return (uint64_t)p->size * codec_samples_per_byte(&p->codec);
}

static uint32_t address_of(const playback *p, uint64_t index)
{
    return p->start + (uint32_t)(index / codec_samples_per_byte(&p->codec) % p->size);
}

static uint32_t wrapped(const playback *p, uint32_t address)
{
    return address & (p->core->family->ram_g_size - 1);
}

/* ADPCM keeps its state from one pass to the next: the Gameduino library streams one long
 * recording through a looping buffer. */
static int16_t playback_sample(void *self, uint64_t index)
{
    playback *p = self;
    uint8_t byte = p->core->memory.flat[wrapped(p, address_of(p, index))];
    return codec_decode(&p->codec, byte, (uint32_t)(index % codec_samples_per_byte(&p->codec)));
}

void playback_init(playback *p, const core *c)
{
    *p = (playback){.core = c};
    stream_init(&p->stream, playback_sample, p);
}

void playback_start(playback *p, uint64_t cycle)
{
    const uint32_t *reg = p->core->reg;
    p->start = reg[REG_PLAYBACK_START] & ~(PLAYBACK_ALIGNMENT - 1U);
    p->size = reg[REG_PLAYBACK_LENGTH] & ~(PLAYBACK_ALIGNMENT - 1U);
    p->codec = (codec){.format = (sample_format)reg[REG_PLAYBACK_FORMAT]};
    stream_start(&p->stream, cycle, 0);
    playback_set_loop(p, cycle, reg[REG_PLAYBACK_LOOP]);
}

void playback_set_loop(playback *p, uint64_t cycle, bool loop)
{
    uint64_t pass = samples_in_buffer(p);
    if (pass)
        p->stream.length = loop ? NEVER : (stream_index_at(&p->stream, cycle) / pass + 1) * pass;
}

uint32_t playback_address(const playback *p, uint64_t cycle)
{
    uint64_t index = stream_index_at(&p->stream, cycle);
    uint32_t address = index < p->stream.length ? address_of(p, index) : p->start + p->size;
    return bits_unsigned(address, 0, register_bits(p->core->family, REG_PLAYBACK_READPTR));
}

bool playback_reads(const playback *p, uint32_t offset, uint32_t size)
{
    return p->stream.taken < p->stream.length && offset < p->core->family->ram_g_size &&
           (wrapped(p, offset - p->start) < p->size || wrapped(p, p->start - offset) < size);
}

void playback_rejoin(playback *p)
{
    if (p->stream.taken >= p->stream.length)
        return;
    p->codec = (codec){.format = p->codec.format};
    for (uint64_t index = 0; index < p->stream.taken % samples_in_buffer(p); index++)
        playback_sample(p, index);
}
