/* Anything at the chip's pins: a byte for the part and one of flags, then a list of acts. They are
 * done twice, the second time byte by byte, with the waits split, the screen watched, and nobody
 * listening for mistakes. Both chips must give the same bytes, pixels and samples. */
#include "tests/fuzz/invent.h"
#include "tests/fuzz/rig.h"

#include <zlib.h>

typedef enum {
    ACT_TRANSACTION, /* size, bytes */
    ACT_BYTES,       /* the same, leaving CS_N alone */
    ACT_SELECT,      /* level */
    ACT_SET,         /* register, value */
    ACT_GET,         /* register */
    ACT_WRITE,       /* region, offset, size, bytes */
    ACT_COMMANDS,    /* size, bytes */
    ACT_WAIT,        /* time */
    ACT_TOUCH,       /* finger, x, y */
    ACT_RELEASE,     /* finger */
    ACT_POWER_DOWN,  /* level */
    ACT_I2C,         /* address, size to read, size, bytes */
    ACT_SETTING,     /* setting, value */
    ACT_LOOK,
    ACT_COUNT
} act;

enum {
    FLAG_BOOTED = 1,
    FLAG_RESET_BY_PIN = 2,
};

enum {
    MAX_MS = 400, /* of virtual time, and of looks: they keep each input short */
    MAX_LOOKS = 3,
    MIN_SPI_HZ = 1000000,
    WAIT_UNIT_NS = 997,
    MAX_BYTES = 3 + UINT8_MAX,
};

typedef struct {
    eveline *chip;
    bool sliced;
    int looks, glances;
    uint32_t heard, played, seen; /* checksums */
} host;

static void transfer(host *h, tape bytes)
{
    uint8_t miso[MAX_BYTES];
    size_t piece = h->sliced ? 1 : bytes.size;
    for (size_t at = 0; at < bytes.size; at += piece)
        eveline_transfer(h->chip, bytes.bytes + at, miso + at, piece);
    h->heard = (uint32_t)crc32(h->heard, miso, (uInt)bytes.size);
}

static void transact(host *h, tape head, tape body)
{
    eveline_select(h->chip, true);
    transfer(h, head);
    transfer(h, body);
    eveline_select(h->chip, false);
}

static void reach(host *h, bool write, uint32_t address, tape body)
{
    uint8_t head[] = {(address >> 16 & 0x3F) | write << 7, address >> 8, address};
    transact(h, (tape){head, sizeof head}, body);
}

static tape counted(tape *in)
{
    return tape_cut(in, tape_number(in, 1));
}

static uint32_t some_register(const host *h, tape *in)
{
    return register_address(host_family(h->chip), tape_number(in, 1) % REG_COUNT);
}

static uint32_t some_address(const host *h, tape *in)
{
    const family *f = host_family(h->chip);
    const uint32_t bases[] = {0, f->ram_dl, f->ram_cmd, f->ram_reg, f->ram_g_size, f->ram_pal};
    uint32_t base = bases[tape_number(in, 1) % COUNT_OF(bases)];
    return base + (uint32_t)bits_signed(tape_number(in, 2), 0, 16);
}

static void send_commands(host *h, tape bytes)
{
    const family *f = host_family(h->chip);
    uint32_t at = rig_peek(h->chip, REG_CMD_WRITE);
    reach(h, true, f->ram_cmd + at, bytes);
    uint8_t word[4];
    store32(word, (at + (uint32_t)bytes.size) % RAM_CMD_SIZE);
    reach(h, true, register_address(f, REG_CMD_WRITE), (tape){word, sizeof word});
}

static void pass(host *h, uint64_t time)
{
    uint64_t first = h->sliced ? time / 3 : 0;
    eveline_advance(h->chip, first);
    if (h->sliced && time % 4 == 1 && h->glances++ < MAX_LOOKS)
        rig_look(h->chip, 0);
    eveline_advance(h->chip, time - first);
}

static void talk_i2c(host *h, tape *in)
{
    uint8_t read[UINT8_MAX] = {0};
    uint32_t address = tape_number(in, 1), size = tape_number(in, 1);
    tape write = counted(in);
    eveline_i2c(h->chip, address, write.bytes, write.size, read, size);
    h->heard = (uint32_t)crc32(h->heard, read, size);
}

static void act_beside_bus(host *h, act kind, tape *in)
{
    if (kind == ACT_LOOK) {
        if (h->looks++ < MAX_LOOKS)
            h->seen = rig_look(h->chip, h->seen);
        return;
    }
    int which = (int)tape_number(in, 1);
    if (kind == ACT_TOUCH) {
        int x = (int)tape_number(in, 4);
        eveline_touch(h->chip, which, x, (int)tape_number(in, 4));
    } else if (kind == ACT_RELEASE) {
        eveline_release(h->chip, which);
    } else if (kind == ACT_POWER_DOWN) {
        eveline_power_down(h->chip, which % 2);
    } else {
        int32_t value = (int32_t)tape_number(in, 4);
        eveline_set(h->chip, which, which == EVELINE_SPI_HZ ? MAX(value, MIN_SPI_HZ) : value);
    }
}

static void do_act(host *h, tape *in)
{
    static const uint8_t zeros[1 + 4];
    act kind = tape_number(in, 1) % ACT_COUNT;
    uint32_t address = kind == ACT_SET || kind == ACT_GET ? some_register(h, in)
                       : kind == ACT_WRITE                ? some_address(h, in)
                                                          : 0;
    if (kind == ACT_TRANSACTION)
        transact(h, counted(in), (tape){zeros, 0});
    else if (kind == ACT_BYTES)
        transfer(h, counted(in));
    else if (kind == ACT_SELECT)
        eveline_select(h->chip, tape_number(in, 1) % 2);
    else if (kind == ACT_SET || kind == ACT_WRITE)
        reach(h, true, address, kind == ACT_SET ? tape_cut(in, 4) : counted(in));
    else if (kind == ACT_GET)
        reach(h, false, address, (tape){zeros, sizeof zeros});
    else if (kind == ACT_COMMANDS)
        send_commands(h, counted(in));
    else if (kind == ACT_WAIT)
        pass(h, (uint64_t)tape_number(in, 2) * WAIT_UNIT_NS);
    else if (kind == ACT_I2C)
        talk_i2c(h, in);
    else
        act_beside_bus(h, kind, in);
}

static host play(tape in, bool sliced)
{
    const char *name = rig_part(tape_number(&in, 1));
    uint32_t flags = tape_number(&in, 1);
    host h = {flags & FLAG_BOOTED ? host_boot(name, RIG_WIDTH, RIG_HEIGHT) : host_wake(name),
              sliced};
    if (sliced)
        eveline_on_diagnostic(h.chip, NULL, NULL);
    eveline_on_audio(h.chip, rig_hear, &h.played);
    for (uint64_t end = eveline_time(h.chip) + MAX_MS * MS; in.size && eveline_time(h.chip) < end;)
        do_act(&h, &in);
    eveline_advance(h.chip, 0);
    if (sliced)
        eveline_close(h.chip);
    else
        rig_close_after_reset(h.chip, flags & FLAG_RESET_BY_PIN);
    return h;
}

void target_run(tape in)
{
    host whole = play(in, false), sliced = play(in, true);
    ck_assert_uint_eq(whole.heard, sliced.heard);
    ck_assert_uint_eq(whole.played, sliced.played);
    ck_assert_uint_eq(whole.seen, sliced.seen);
}

/* ---- Seeds ---- */

#define PAUSE ACT_WAIT, 1, 80

static void seed_set(seed *out, reg_id id, uint32_t value)
{
    seed_bytes(out, BYTES(ACT_SET, id));
    seed_number(out, value, 4);
}

static void seed_commands(seed *out, const uint32_t *words, size_t size)
{
    seed_bytes(out, BYTES(ACT_COMMANDS, (uint8_t)size));
    seed_bytes(out, words, size);
}

static void seed_drawing(seed *out)
{
    seed_commands(out, WORDS(CMD(DLSTART), dl_word(DL_CLEAR, 7), dl_word(DL_TAG, 3),
                             dl_word(DL_BITMAP_LAYOUT, FORMAT_L8 << 19 | 2 << 9 | 32),
                             dl_word(DL_BITMAP_SIZE, 3 << 18 | 64 << 9 | 40),
                             dl_word(DL_BEGIN, PRIM_BITMAPS), dl_vertex2ii(0, 0, 0, 0),
                             dl_word(DL_MACRO, 0), 0, CMD(SWAP), CMD(TRACK), 0, PAIR(1, 1), 3));
    seed_bytes(out, BYTES(PAUSE, ACT_WRITE, 0, 8, 0, 4, 90, 91, 92, 93, PAUSE, ACT_LOOK));
}

static void seed_sound(seed *out)
{
    seed_set(out, REG_SOUND, 0x4546);
    seed_set(out, REG_PLAY, 1);
    seed_set(out, REG_PLAYBACK_LENGTH, 64);
    seed_set(out, REG_PLAYBACK_FORMAT, 2);
    seed_set(out, REG_PLAYBACK_LOOP, 1);
    seed_set(out, REG_PLAYBACK_PLAY, 1);
    seed_bytes(out, BYTES(ACT_GET, REG_PLAYBACK_READPTR));
    seed_set(out, REG_PLAYBACK_FREQ, 44100);
    seed_set(out, REG_FREQUENCY, 48000000);
}

static void seed_touch(seed *out)
{
    seed_set(out, REG_TOUCH_ADC_MODE, 0);
    seed_set(out, REG_TOUCH_TRANSFORM_B, 300);
    seed_commands(out, WORDS(CMD(SKETCH), 0, PAIR(2, 32), 0, FORMAT_L8));
    seed_bytes(out, BYTES(ACT_TOUCH, 0, 1, 0, 0, 0, 9, 0, 0, 0, PAUSE, PAUSE, ACT_GET, REG_TRACKER,
                          ACT_SETTING, EVELINE_UNCALIBRATED, 1, 0, 0, 0, PAUSE, ACT_RELEASE, 0,
                          ACT_GET, REG_INT_FLAGS));
}

static void seed_power(seed *out)
{
    seed_bytes(out, BYTES(ACT_TRANSACTION, 3, HOST_SLEEP, 0, 0, ACT_TRANSACTION, 3, HOST_CLKSEL,
                          0x46, 0, ACT_TRANSACTION, 3, 0, 0, 0, PAUSE, ACT_I2C, 0x20, 4, 3, 0x10,
                          0x24, 0, ACT_SELECT, 1, ACT_BYTES, 5, 0x80, 0, 0, 1, 2, ACT_POWER_DOWN, 1,
                          ACT_POWER_DOWN, 0, ACT_SELECT, 0, ACT_TRANSACTION, 3, 0, 0, 0));
}

static void seed_registers(seed *out)
{
    seed_set(out, REG_CMDB_WRITE, CMD(SCREENSAVER));
    seed_set(out, REG_DLSWAP, DLSWAP_LINE);
    seed_set(out, REG_ROTATE, 3);
    seed_set(out, REG_VSIZE, 30);
    seed_set(out, REG_RENDERMODE, 1);
    seed_set(out, REG_SNAPSHOT, 1);
    seed_set(out, REG_CPURESET, 7);
    seed_set(out, REG_CPURESET, 0);
    seed_bytes(out, BYTES(ACT_GET, REG_TAG, ACT_GET, REG_TAP_CRC, ACT_GET, REG_CMDB_SPACE));
}

static void (*const themes[])(seed *out) = {seed_sound, seed_touch, seed_power, seed_registers};

const size_t target_seed_count = 5 * COUNT_OF(themes);

void target_seed(size_t index, seed *out)
{
    seed_bytes(out,
               BYTES(index / COUNT_OF(themes), FLAG_BOOTED | (index % 3 ? 0 : FLAG_RESET_BY_PIN)));
    seed_drawing(out);
    themes[index % COUNT_OF(themes)](out);
    seed_drawing(out);
}

void target_extend(seed *out, uint32_t *state)
{
    uint8_t bytes[INVENTION_SIZE];
    uint32_t choice = test_random(state) % 8;
    if (choice < 3) {
        reg_id id = test_random(state) % REG_COUNT;
        seed_set(out, id, invent_number(state));
    } else if (choice < 6) {
        size_t size = (choice == 3 ? invent_transaction : invent_command)(state, bytes);
        seed_bytes(out, BYTES(choice == 3 ? ACT_TRANSACTION : ACT_COMMANDS, (uint8_t)size));
        seed_bytes(out, bytes, size);
    } else {
        seed_bytes(out, BYTES(ACT_WAIT));
        seed_number(out, test_random(state) % 20000, 2);
        seed_bytes(out, BYTES(ACT_GET, test_random(state) % REG_COUNT));
        if (choice == 7)
            seed_bytes(out, BYTES(ACT_LOOK));
    }
}
