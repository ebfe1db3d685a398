/* The list that the coprocessor builds: its limit, its swap, and its fonts. */
#include "tests/support/host.h"

static uint32_t nops[RAM_DL_WORDS];

static eveline *with_room_for(size_t words)
{
    eveline *chip = host_boot("FT812", 64, 64);
    for (int i = 0; i < RAM_DL_WORDS; i++)
        nops[i] = DL(NOP, 0);
    host_send(chip, nops, sizeof nops - 4 * words);
    ck_assert(host_finish(chip));
    return chip;
}

START_TEST(exactly_2048_words_fit)
{
    eveline *chip = with_room_for(0);
    ck_assert_uint_eq(host_get(chip, REG_CMD_DL), 8191);
    assert_quiet(chip);
    host_send(chip, nops, 4);
    ck_assert(!host_finish(chip) && host_faulted(chip));
    eveline_close(chip);
}
END_TEST

START_TEST(an_overflow_names_what_took_the_room)
{
    eveline *chip = with_room_for(14);
    for (int i = 0; i < 2; i++)
        host_send(chip, WORDS(CMD(TEXT), 0, 26, 'a' | 'b' << 8));
    host_send(chip, WORDS(CMD(NUMBER), 0, 26, 5));
    ck_assert(!host_finish(chip));
    assert_raised(chip, "dl-overflow", "CMD_NUMBER does not fit");
    assert_raised(chip, "dl-overflow", "2034 sent as plain words, 14 from 2 x CMD_TEXT");
    eveline_close(chip);
}
END_TEST

START_TEST(append_wraps_without_a_fault)
{
    eveline *chip = with_room_for(1);
    host_write(chip, 0, WORDS(1, 2, 3));
    host_send(chip, WORDS(CMD(APPEND), 0, 12));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_get(chip, REG_CMD_DL), 8);
    ck_assert_uint_eq(host_read32(chip, 0x300004), 3);
    assert_raised(chip, "dl-overflow", "wraps");
    eveline_close(chip);
}
END_TEST

START_TEST(dlstart_and_sync_wait_for_frames)
{
    eveline *chip = host_boot("FT812", 64, 64);
    uint32_t frames = host_get(chip, REG_FRAMES);
    for (int i = 0; i < 10; i++)
        if (_i)
            host_send(chip, WORDS(CMD(SYNC)));
        else
            host_send(chip, WORDS(DL(DISPLAY, 0), CMD(SWAP), CMD(DLSTART)));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_get(chip, REG_FRAMES), frames + 10);
    eveline_close(chip);
}
END_TEST

START_TEST(the_font_table_can_be_read)
{
    eveline *chip = host_wake("FT812");
    uint32_t root = host_read32(chip, 0x2FFFFC);
    ck_assert_uint_eq(host_read32(chip, 0x309074 + 4 * 18), root + 2 * 148);
    host_send(chip, WORDS(CMD(ROMFONT), 1, 34, CMD(SETFONT), 2, 0x1000));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_read32(chip, 0x309074 + 4), root + 18 * 148);
    ck_assert_uint_eq(host_read32(chip, 0x309074 + 8), 0x1000);
    assert_quiet(chip);
    host_send(chip, WORDS(CMD(TEXT), 0, 3, 'a'));
    ck_assert(host_finish(chip));
    assert_raised(chip, "no-font", "CMD_TEXT is given font 3");
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, exactly_2048_words_fit);
    tcase_add_test(tests, an_overflow_names_what_took_the_room);
    tcase_add_test(tests, append_wraps_without_a_fault);
    tcase_add_loop_test(tests, dlstart_and_sync_wait_for_frames, 0, 2);
    tcase_add_test(tests, the_font_table_can_be_read);
}
