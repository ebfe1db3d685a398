/* The tables, and the look into the list on show. */
#include "tests/support/host.h"

/* Fails unless the name stands at most once. -1 if it is missing. */
static int64_t constant(const char *part, const char *wanted)
{
    const char *name;
    uint32_t value;
    int64_t found = -1;
    for (size_t i = 0; eveline_constant_at(part, i, &name, &value); i++)
        if (strcmp(name, wanted) == 0) {
            ck_assert_msg(found == -1, "%s stands twice", name);
            found = value;
        }
    return found;
}

START_TEST(constants_follow_the_part)
{
    ck_assert_int_eq(constant("FT812", "REG_PCLK"), 0x302070);
    ck_assert_int_eq(constant("FT800", "REG_PCLK"), 0x10246C);
    ck_assert_int_eq(constant("FT800", "REG_CMDB_WRITE"), -1);
    ck_assert_int_eq(constant("FT813", "REG_CTOUCH_TOUCH2_XY"), 0x30218C);
    ck_assert_int_eq(constant("FT812", "OPT_NOHANDS"), 49152);
    ck_assert_int_eq(constant("FT812", "CMD_TEXT"), 0xFFFFFF0C);
    ck_assert_int_eq(constant("FT999", "RAM_G"), -1);
    const char *name;
    uint32_t value;
    for (size_t i = 0; eveline_constant_at("FT812", i, &name, &value); i++)
        ck_assert_int_eq(constant("FT812", name), value);
}
END_TEST

START_TEST(words_are_spelt_as_their_macros)
{
    char text[64];
    eveline_disassemble("FT812", 0x1F000004, text, sizeof text);
    ck_assert_str_eq(text, "BEGIN(LINE_STRIP)");
    eveline_disassemble("FT812", dl_vertex2f(-3, 5), text, sizeof text);
    ck_assert_str_eq(text, "VERTEX2F(-3, 5)");
    ck_assert_int_eq(eveline_disassemble("FT812", 0, text, 4), 9);
    ck_assert_str_eq(text, "DIS");
}
END_TEST

START_TEST(a_pixel_leads_back_to_its_command)
{
    eveline *chip = host_boot("FT812", 480, 272);
    eveline_mark(chip, 1);
    host_send(chip, WORDS(CMD(DLSTART), DL(CLEAR, 7)));
    eveline_mark(chip, 2);
    host_send(chip, WORDS(CMD(BUTTON), PAIR(100, 50), PAIR(80, 40), PAIR(28, 256), 0));
    eveline_mark(chip, 3);
    host_send(chip, WORDS(DL(DISPLAY, 0), CMD(SWAP)));
    eveline_advance(chip, 50 * MS);

    eveline_word words[64];
    eveline_stroke strokes[4];
    eveline_shape shape;
    ck_assert_uint_eq(eveline_list(chip, words, 64), host_get(chip, REG_CMD_DL) / 4);
    ck_assert_str_eq(words[0].author, "FIFO");
    ck_assert_uint_eq(words[0].mark, 1);
    ck_assert_uint_eq(eveline_strokes(chip, 5, 5, NULL, 0), 1);
    ck_assert_uint_eq(eveline_strokes(chip, 120, 70, strokes, 4), 2);
    ck_assert_uint_eq(strokes[1].color & 0xFFFFFF, 0x003870);
    ck_assert(eveline_shape_at(chip, strokes[1].shape, &shape));
    ck_assert_uint_eq(words[shape.begin].word, DL(BEGIN, PRIM_RECTS));
    ck_assert_str_eq(words[shape.word].author, "CMD_BUTTON");
    ck_assert_uint_eq(words[shape.word].mark, 2);
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, constants_follow_the_part);
    tcase_add_test(tests, words_are_spelt_as_their_macros);
    tcase_add_test(tests, a_pixel_leads_back_to_its_command);
}
