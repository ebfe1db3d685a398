/* Mistakes in the arguments of commands, and in the coprocessor's registers. */
#include "core/bits.h"
#include "tests/support/host.h"

enum {
    END = 0x100000, /* of RAM_G */
    LIST = 0x300000,
    NEVER_WRITTEN = 0x8000,
    COLOR = DL_COLOR_A << 24,
};

static const struct {
    const char *code, *words;
    uint32_t commands[8]; /* the zeros that fill them up are DISPLAY */
} mistakes[] = {
    {"ram-overflow", "CMD_MEMCPY reads 8 bytes", {CMD(MEMCPY), 0, END - 4, 8}},
    {"ram-overflow", "CMD_MEMCRC reads", {CMD(MEMCRC), 0, END + 1}},
    {"ram-overflow", "CMD_APPEND reads", {CMD(APPEND), END - 4, 8}},
    /* A stored block of one byte. */
    {"ram-overflow", "CMD_INFLATE", {CMD(INFLATE), END + 64, 0x01010178, 0x00FFFE00, 0x01000100}},
    {"unmapped-address", "REG_ID on the FT80x", {CMD(REGREAD), 0x102400}},
    {"unmapped-address", "REG_PCLK on the FT80x", {CMD(MEMWRITE), 0x10246C, 1, 5}},
    {"dl-overflow", "CMD_MEMCPY writes 8 bytes", {CMD(MEMCPY), LIST + 8188, 0, 8}},
    {"dl-overflow", "no room for DISPLAY", {CMD(MEMSET), 0, 16, 8192, CMD(APPEND), 0, 8192}},
    {"unwritten-memory", "of which 16", {CMD(MEMZERO), 16, 16, CMD(APPEND), 0, 32}},
    {"unwritten-memory", "CMD_APPEND", {CMD(MEMCPY), 0, NEVER_WRITTEN, 16, CMD(APPEND), 0, 16}},
    {"unwritten-memory", "font metrics", {CMD(SETFONT), 1, NEVER_WRITTEN, CMD(NUMBER), 0, 1, 7}},
    {"no-font", "handle 32", {CMD(ROMFONT), 32, 31}},
    {"bad-argument", "handle 40", {CMD(SETSCRATCH), 40}},
    {"bad-argument", "CMD_SETBASE is given 37", {CMD(SETBASE), 37}},
    {"missing-display", "2 words", {COLOR, COLOR, CMD(SWAP)}},
};

START_TEST(each_is_named)
{
    eveline *chip = host_wake("FT812");
    host_send(chip, mistakes[_i].commands, sizeof mistakes[_i].commands);
    ck_assert(host_finish(chip));
    assert_raised(chip, mistakes[_i].code, mistakes[_i].words);
    eveline_close(chip);
}
END_TEST

START_TEST(their_correct_forms_are_quiet)
{
    eveline *chip = host_wake("FT812");
    host_send(chip, WORDS(CMD(MEMCRC), 0, END, 0, CMD(MEMCPY), 0, NEVER_WRITTEN, 64));
    host_send(chip, WORDS(CMD(MEMZERO), 0, 8192, CMD(APPEND), 0, 8192, CMD(SWAP)));
    host_send(chip, WORDS(CMD(MEMCPY), 0, LIST, 8192, CMD(MEMCPY), LIST, 0, 8192));
    host_send(chip, WORDS(CMD(SETBASE), 36, CMD(SETSCRATCH), 31, CMD(DLSTART), COLOR));
    ck_assert(host_finish(chip));
    host_write32(chip, LIST + 4, DL(DISPLAY, 0));
    host_send(chip, WORDS(CMD(SWAP), CMD(SWAP)));
    ck_assert(host_finish(chip));
    assert_quiet(chip);
    eveline_close(chip);
}
END_TEST

START_TEST(a_bt88x_has_its_id_beyond_ram_g)
{
    eveline *chip = host_wake("BT880");
    host_send(chip, WORDS(CMD(REGREAD), CHIP_ID_ADDRESS, 0));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_result(chip, 1), 0x00018008);
    assert_quiet(chip);
    eveline_close(chip);
}
END_TEST

START_TEST(pointers_count_whole_words)
{
    eveline *chip = host_wake("FT800");
    host_set(chip, REG_CMD_DL, RAM_DL_SIZE - 1);
    assert_quiet(chip);
    host_set(chip, REG_CMD_DL, 2);
    assert_raised(chip, "misaligned", "REG_CMD_DL is set to 2");
    host_set(chip, REG_CMD_READ, 2);
    assert_raised(chip, "fifo-unaligned", "REG_CMD_READ is set to 0x002");
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_is_named, 0, COUNT_OF(mistakes));
    tcase_add_test(tests, their_correct_forms_are_quiet);
    tcase_add_test(tests, a_bt88x_has_its_id_beyond_ram_g);
    tcase_add_test(tests, pointers_count_whole_words);
}
