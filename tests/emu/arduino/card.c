/* The SD card's protocol, as the SD specification's SPI mode gives it. */
#include "emu/arduino/shield/card.h"
#include "tests/support/shell.h"

#include <string.h>

enum {
    BLOCK = 512,
    BLOCKS = 2048,
    IDLE = 0x01,
    ILLEGAL = 0x04,
    OUT_OF_RANGE = 0x40,
    NOTHING = 0xFF
};

static card *sd;

static unsigned next_answer(void)
{
    unsigned answer = NOTHING;
    for (int i = 0; i < 8 && answer == NOTHING; i++)
        answer = card_exchange(sd, NOTHING);
    return answer;
}

static unsigned ask(unsigned command, uint32_t argument)
{
    card_exchange(sd, (uint8_t)(0x40 | command));
    for (int shift = 24; shift >= 0; shift -= 8)
        card_exchange(sd, (uint8_t)(argument >> shift));
    card_exchange(sd, 0x95);
    return next_answer();
}

static uint32_t take(int size)
{
    uint32_t value = 0;
    while (size--)
        value = value << 8 | card_exchange(sd, NOTHING);
    return value;
}

/* Returns the CRC. */
static uint32_t expect_block_of(unsigned byte)
{
    ck_assert_uint_eq(next_answer(), 0xFE);
    for (int i = 0; i < BLOCK; i++)
        ck_assert_uint_eq(take(1), byte);
    return take(2);
}

static unsigned send_block_of(uint8_t token, uint8_t byte)
{
    card_exchange(sd, token);
    for (int i = 0; i < BLOCK + 2; i++)
        card_exchange(sd, byte);
    return next_answer() & 0x1F;
}

/* Each block is filled with the low byte of its number. */
static void insert(void)
{
    static uint8_t image[BLOCKS][BLOCK];
    for (int i = 0; i < BLOCKS; i++)
        memset(image[i], i, BLOCK);
    shell_write_bytes("image", image, sizeof image);
    sd = card_open("image");
    ck_assert_ptr_nonnull(sd);
}

static void insert_and_start(void)
{
    insert();
    ck_assert_uint_eq(ask(1, 0), 0);
}

START_TEST(a_card_starts_up_as_sdhc)
{
    insert();
    ck_assert_uint_eq(ask(0, 0), IDLE);
    ck_assert_uint_eq(ask(17, 0), IDLE | ILLEGAL);
    ck_assert_uint_eq(ask(8, 0x1AA), IDLE);
    ck_assert_uint_eq(take(4), 0x1AA);
    ck_assert_uint_eq(ask(55, 0), IDLE);
    ck_assert_uint_eq(ask(41, 1u << 30), 0);
    ck_assert_uint_eq(ask(58, 0), 0);
    ck_assert_uint_eq(take(4) >> 30, 3);
    ck_assert_uint_eq(ask(2, 0), ILLEGAL);

    ck_assert_uint_eq(ask(9, 0), 0);
    ck_assert_uint_eq(next_answer(), 0xFE);
    ck_assert_uint_eq(take(1) >> 6, 1);
    take(6);
    ck_assert_uint_eq((take(3) + 1) * 1024, BLOCKS);
    card_close(sd);
}
END_TEST

START_TEST(blocks_are_read_singly_and_in_a_row)
{
    insert_and_start();
    ck_assert_uint_eq(ask(17, 255), 0);
    card_deselect(sd);
    ck_assert_uint_eq(expect_block_of(0xFF), 0x7FA1); /* the specification's own example */
    ck_assert_uint_eq(ask(18, 5), 0);
    expect_block_of(5);
    expect_block_of(6);
    ck_assert_uint_eq(ask(12, 0), 0);
    ck_assert_uint_eq(next_answer(), NOTHING);
    ck_assert_uint_eq(ask(17, BLOCKS), OUT_OF_RANGE);
    card_close(sd);
}
END_TEST

START_TEST(writes_last_for_the_run_and_leave_the_file_alone)
{
    const unsigned accepted = 0x05, refused = 0x0D;
    insert_and_start();
    ck_assert_int_eq(shell("cp image before"), 0);
    ck_assert_uint_eq(ask(24, BLOCKS - 3), 0);
    ck_assert_uint_eq(send_block_of(0xFE, 0x51), accepted);
    ck_assert_uint_eq(ask(25, BLOCKS - 2), 0);
    ck_assert_uint_eq(send_block_of(0xFC, 0x52), accepted);
    ck_assert_uint_eq(send_block_of(0xFC, 0x53), accepted);
    ck_assert_uint_eq(send_block_of(0xFC, 0x54), refused);
    card_exchange(sd, 0xFD);
    ck_assert_uint_eq(ask(18, BLOCKS - 3), 0);
    for (unsigned byte = 0x51; byte <= 0x53; byte++)
        expect_block_of(byte);
    ck_assert_uint_eq(next_answer(), NOTHING);
    card_close(sd);
    shell_expect(0, "", "cmp image before");
}
END_TEST

START_TEST(noise_on_the_bus_leaves_a_card_that_still_resets)
{
    insert_and_start();
    uint32_t seed = 1;
    for (int i = 0; i < 200000; i++) {
        uint32_t r = test_random(&seed);
        if (r % 16)
            card_exchange(sd, (uint8_t)(r >> 8));
        else
            ask(r >> 8 & 0x3F, r >> 20);
    }
    card_deselect(sd);
    ck_assert_uint_eq(ask(0, 0), IDLE);
    card_close(sd);
}
END_TEST

START_TEST(what_cannot_be_a_card_is_refused)
{
    shell_write("short", "not a whole block");
    ck_assert_int_eq(shell("mkdir loop pipe && ln -s . loop/again && mkfifo pipe/fifo"), 0);
    ck_assert_ptr_null(card_open("short"));
    ck_assert_ptr_null(card_open("loop"));
    ck_assert_ptr_null(card_open("pipe"));
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_test(tests, a_card_starts_up_as_sdhc);
    tcase_add_test(tests, blocks_are_read_singly_and_in_a_row);
    tcase_add_test(tests, writes_last_for_the_run_and_leave_the_file_alone);
    tcase_add_test(tests, noise_on_the_bus_leaves_a_card_that_still_resets);
    tcase_add_test(tests, what_cannot_be_a_card_is_refused);
}
