/* What a client sends to the SPIDriver, whose pin A is a chip's PD_N. */
#include "emu/serial/spidriver.h"
#include "tests/fuzz/invent.h"
#include "tests/fuzz/rig.h"

#include <string.h>

enum {
    WRITE_AND_READ = 0x80, /* plus one less than the number of bytes */
    WRITE_ONLY = 0xC0,
    BYTE_NS = 20000,
};

static void drive(void *chip, spidriver_pin pin, bool high)
{
    if (pin == SPIDRIVER_CS)
        eveline_select(chip, !high);
    else if (pin == SPIDRIVER_A)
        eveline_power_down(chip, !high);
}

static void transfer(void *chip, unsigned mode, const uint8_t *mosi, uint8_t *miso, size_t size)
{
    ck_assert(mode < 4 && size >= 1 && size <= SPIDRIVER_MAX_DATA);
    eveline_transfer(chip, mosi, miso, size);
    eveline_advance(chip, size * BYTE_NS);
}

static uint32_t uptime(void *chip)
{
    (void)chip;
    return UINT32_MAX; /* the widest that the status can have to hold */
}

void target_run(tape in)
{
    eveline *chip = host_boot("FT812", RIG_WIDTH, RIG_HEIGHT);
    spidriver adapter;
    uint8_t reply[SPIDRIVER_MAX_REPLY];
    spidriver_init(&adapter, (spidriver_target){drive, transfer, uptime, chip});
    for (size_t i = 0; i < in.size; i++)
        ck_assert_uint_le(spidriver_take(&adapter, in.bytes[i], reply), sizeof reply);

    /* What a client does to get back in step. */
    for (int i = 0; i < SPIDRIVER_MAX_DATA; i++)
        spidriver_take(&adapter, '@', reply);
    ck_assert_uint_eq(spidriver_take(&adapter, '?', reply), sizeof reply);
    ck_assert(reply[0] == '[' && reply[sizeof reply - 1] == ']');
    rig_close_after_reset(chip, false);
}

void target_extend(seed *out, uint32_t *state)
{
    uint8_t bytes[INVENTION_SIZE];
    size_t size = invent_transaction(state, bytes);
    seed_bytes(out, BYTES('s', (test_random(state) % 2 ? WRITE_ONLY : WRITE_AND_READ) + size - 1));
    seed_bytes(out, bytes, size);
    seed_number(out, 'u', 1);
}

static const char *const openings[] = {"@@e\xFF?", "m\3b0xb1m0?", "a0a1s\xC2\x68\1\1u"};

const size_t target_seed_count = COUNT_OF(openings);

void target_seed(size_t index, seed *out)
{
    seed_bytes(out, openings[index], strlen(openings[index]));
}
