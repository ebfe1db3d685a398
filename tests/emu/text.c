/* Reading the screen's text back. */
#include "tests/support/host.h"

#include <stdio.h>
#include <stdlib.h>

#define OK ('O' | 'K' << 8)

/* All the text of the screen that these commands draw, with a bar after each string. */
static const char *text_of(eveline *chip, const uint32_t *commands, size_t size)
{
    static char all[256];
    host_send(chip, WORDS(CMD(DLSTART), DL(CLEAR, 7)));
    host_send(chip, commands, size);
    host_send(chip, WORDS(DL(DISPLAY, 0), CMD(SWAP)));
    eveline_advance(chip, 50 * MS);
    eveline_text text;
    int length = 0;
    all[0] = '\0';
    for (size_t i = 0; eveline_text_at(chip, i, &text); i++)
        length += snprintf(all + length, sizeof all - length, "%s|", text.text);
    return all;
}

START_TEST(each_label_is_read_once)
{
    eveline *chip = host_boot(_i ? "FT800" : "FT812", 480, 272);
    ck_assert_str_eq(
        text_of(chip, WORDS(CMD(BUTTON), PAIR(100, 50), PAIR(80, 40), 28, OK, CMD(KEYS),
                            PAIR(0, 100), PAIR(60, 30), 28, OK, CMD(NUMBER), 0, 20, 42)),
        "OK|O|K|42|");
    eveline_text text;
    eveline_text_at(chip, 0, &text);
    ck_assert_int_le(abs(text.box.x + text.box.width / 2 - 140), 2);
    ck_assert_int_le(abs(text.box.y + text.box.height / 2 - 70), 2);
    eveline_close(chip);
}
END_TEST

START_TEST(hand_built_and_large_text_counts)
{
    eveline *chip = host_boot("FT812", 800, 480);
    ck_assert_str_eq(
        text_of(chip, WORDS(DL(BEGIN, PRIM_BITMAPS), dl_vertex2ii(0, 0, 31, 'H'),
                            dl_vertex2ii(32, 0, 31, 'i'), dl_vertex2ii(200, 0, 31, '!'),
                            CMD(ROMFONT), 1, 34, CMD(TEXT), PAIR(600, 200), 1, OK)),
        "Hi|!|OK|");
    eveline_close(chip);
}
END_TEST

START_TEST(a_toggle_shows_one_of_its_labels)
{
    eveline *chip = host_boot("FT812", 480, 272);
    ck_assert_str_eq(text_of(chip, WORDS(CMD(TOGGLE), PAIR(50, 50), PAIR(40, 27),
                                         PAIR(0, _i ? 65535 : 0), 'N' | 0xFF << 8 | 'Y' << 16)),
                     _i ? "Y|" : "N|");
    eveline_close(chip);
}
END_TEST

START_TEST(hidden_text_does_not)
{
    eveline *chip = host_boot("FT812", 480, 272);
    for (uint32_t alpha = 128; alpha <= 255; alpha += 127)
        ck_assert_str_eq(text_of(chip, WORDS(CMD(TEXT), PAIR(20, 20), 28, OK, DL(COLOR_A, alpha),
                                             DL(BEGIN, PRIM_RECTS), dl_vertex2ii(0, 0, 0, 0),
                                             dl_vertex2ii(99, 99, 0, 0), DL(COLOR_A, 0),
                                             CMD(NUMBER), PAIR(200, 0), 28, 1, DL(COLOR_A, 255),
                                             CMD(NUMBER), PAIR(0, 400), 28, 2)),
                         alpha == 255 ? "" : "OK|");
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_label_is_read_once, 0, 2);
    tcase_add_test(tests, hand_built_and_large_text_counts);
    tcase_add_loop_test(tests, a_toggle_shows_one_of_its_labels, 0, 2);
    tcase_add_test(tests, hidden_text_does_not);
}
