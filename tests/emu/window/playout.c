#include "emu/window/playout.h"
#include "tests/support/suite.h"

#include <math.h>
#include <stdlib.h>

enum {
    RATE = 48000,
    CHIP_BLOCK = 192,
    CARD_BLOCK = 512,
    AMPLITUDE = 20000,
    PITCH = 200,
    STEEPEST = 524, /* the tone's own step: 2 pi x AMPLITUDE x PITCH / RATE */
};

static playout line;
static uint64_t sent;
static int previous, steepest, silent_blocks;

static void send(void)
{
    int16_t block[CHIP_BLOCK];
    for (int i = 0; i < CHIP_BLOCK; i++)
        block[i] =
            (int16_t)(AMPLITUDE * cos(2 * acos(-1) * PITCH * (double)(sent++ % RATE) / RATE));
    playout_put(&line, block, CHIP_BLOCK);
}

static void receive(void)
{
    int16_t block[CARD_BLOCK];
    playout_get(&line, block, CARD_BLOCK);
    for (int i = 0; i < CARD_BLOCK; previous = block[i++])
        if (abs(block[i] - previous) > steepest)
            steepest = abs(block[i] - previous);
    silent_blocks += !line.playing;
}

/* The chip makes `speed` samples for each that the card takes. */
static void run(double seconds, double speed)
{
    double owed = 0;
    for (int block = 0; block < seconds * RATE / CARD_BLOCK; block++) {
        owed += CARD_BLOCK * speed;
        while (owed >= CHIP_BLOCK) {
            send();
            owed -= CHIP_BLOCK;
        }
        receive();
    }
}

START_TEST(clocks_that_differ_cause_neither_gap_nor_growing_delay)
{
    double speed = (const double[]){1, 1.002, 0.998}[_i];
    run(1, speed);
    silent_blocks = 0;
    for (int second = 0; second < 120; second++) {
        run(1, speed);
        ck_assert_int_lt(llabs((long long)(line.written - line.read) - PLAYOUT_DELAY),
                         PLAYOUT_DELAY / 2);
    }
    ck_assert_int_eq(silent_blocks, 0);
    ck_assert(steepest > STEEPEST * 9 / 10 && steepest < STEEPEST * 5 / 4);
}
END_TEST

START_TEST(a_stall_fades_to_silence_and_back)
{
    run(0.5, 1);
    run(0.5, 0);
    ck_assert_int_eq(previous, 0);
    run(0.5, 1);
    ck_assert(line.playing);
    ck_assert_int_lt(steepest, STEEPEST * 3 / 2);
}
END_TEST

START_TEST(a_flood_is_skipped_without_a_click)
{
    run(0.5, 1);
    for (int i = 0; i < 333; i++)
        send();
    run(0.1, 1);
    ck_assert_int_lt(line.written - line.read, 2 * PLAYOUT_DELAY);
    ck_assert_int_lt(steepest, STEEPEST * 3 / 2);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, clocks_that_differ_cause_neither_gap_nor_growing_delay, 0, 3);
    tcase_add_test(tests, a_stall_fades_to_silence_and_back);
    tcase_add_test(tests, a_flood_is_skipped_without_a_click);
}
