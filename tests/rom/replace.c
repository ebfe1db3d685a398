/* The images are made from our own ROMs. */
#include "core/bits.h"
#include "core/dl.h"
#include "core/rom_layout.h"
#include "rom/rom.h"
#include "tests/rom/loaded.h"
#include "tests/support/suite.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const family *chip;
static uint8_t *image; /* allocated to its size, so that a sanitizer sees a read past it */
static size_t size;

static void read_out(int id)
{
    chip = load_family(id);
    size = chip->rom_end - chip->rom_start;
    image = malloc(size);
    ck_assert_ptr_nonnull(image);
    memcpy(image, memory + chip->rom_start, size);
}

static void free_image(void)
{
    free(image);
}

static uint8_t *image_at(uint32_t address)
{
    return image + (address - chip->rom_start);
}

static void assert_refused(const uint8_t *bytes, size_t count, const char *words)
{
    static uint8_t before[ADDRESS_SPACE];
    memcpy(before, memory, sizeof before);
    const char *fault = rom_replace(chip, memory, bytes, count);
    ck_assert_msg(fault && strstr(fault, words), "\"%s\" lacks \"%s\"", fault ? fault : "", words);
    ck_assert_mem_eq(memory, before, sizeof before);
}

START_TEST(other_glyphs_and_advances_are_taken)
{
    read_out(_i);
    *image_at(chip->rom_start) ^= 0x55;
    *image_at(rom_root(chip) - 1) ^= 0x55;
    *image_at(block_address(chip, 31) + 'A') += 1;
    ck_assert_pstr_eq(rom_replace(chip, memory, image, size), NULL);
    ck_assert_mem_eq(memory + chip->rom_start, image, size);
}
END_TEST

START_TEST(the_chip_id_stays)
{
    read_out(FAMILY_FT80X);
    store32(memory + CHIP_ID_ADDRESS, part_find("FT800")->chip_id);
    store32(image_at(CHIP_ID_ADDRESS), part_find("FT801")->chip_id);
    ck_assert_pstr_eq(rom_replace(chip, memory, image, size), NULL);
    ck_assert_uint_eq(load32(memory + CHIP_ID_ADDRESS), part_find("FT800")->chip_id);
}
END_TEST

START_TEST(a_wrong_size_is_told_the_right_one)
{
    read_out(_i);
    char range[80];
    snprintf(range, sizeof range, "%zu bytes from 0x%06X to 0x%06X", size, chip->rom_start,
             chip->rom_end - 1);
    assert_refused(image, size - 1, range);
    assert_refused(NULL, 0, range);
}
END_TEST

START_TEST(another_family_is_named)
{
    read_out(_i);
    const char *name = chip->name;
    chip = load_family((_i + 1) % FAMILY_COUNT);
    assert_refused(image, size, name);
}
END_TEST

START_TEST(an_ft81x_read_over_the_bt88x_range_is_refused)
{
    read_out(FAMILY_FT81X);
    const uint8_t *last_megabyte = image_at(0x200000);
    chip = load_family(FAMILY_BT88X);
    assert_refused(last_megabyte, 1 << 20, "another chip");
}
END_TEST

START_TEST(bad_reads_are_explained)
{
    read_out(_i);
    memmove(image + 1, image, size - 1);
    assert_refused(image, size, "dummy bytes");
    memset(image, 0xFF, size);
    assert_refused(image, size, "awake");
}
END_TEST

START_TEST(a_gap_in_the_glyphs_is_refused)
{
    read_out(FAMILY_FT81X);
    memset(image_at(0x210000), 0, 0x50000);
    assert_refused(image, size, "not read");
}
END_TEST

START_TEST(metrics_that_run_off_the_end_are_refused)
{
    read_out(_i);
    store32(image + size - ROM_ROOT_SIZE, chip->rom_end - ROM_FONT_BLOCK_SIZE);
    assert_refused(image, size, "last word");
}
END_TEST

static const struct {
    uint32_t field, value;
    const char *words;
} damage[] = {
    {ROM_FONT_FORMAT, FORMAT_RGB565, "format"},  {ROM_FONT_STRIDE, 38, "glyph size"},
    {ROM_FONT_STRIDE, UINT32_MAX, "glyph size"}, {ROM_FONT_WIDTH, 0, "glyph size"},
    {ROM_FONT_HEIGHT, 0, "glyph size"},          {ROM_FONT_HEIGHT, 1U << 31, "glyph size"},
    {ROM_FONT_GLYPHS, 0x1DFFFF, "outside"},      {ROM_FONT_GLYPHS, 0x2F0000, "outside"},
    {ROM_FONT_GLYPHS, UINT32_MAX, "outside"},
};

START_TEST(damage_to_the_last_font_is_found)
{
    read_out(FAMILY_FT81X);
    store32(image_at(block_address(chip, 34) + damage[_i].field), damage[_i].value);
    assert_refused(image, size, damage[_i].words);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, free_image);
    tcase_add_loop_test(tests, other_glyphs_and_advances_are_taken, 0, FAMILY_COUNT);
    tcase_add_test(tests, the_chip_id_stays);
    tcase_add_loop_test(tests, a_wrong_size_is_told_the_right_one, 0, FAMILY_COUNT);
    tcase_add_loop_test(tests, another_family_is_named, 0, FAMILY_COUNT);
    tcase_add_test(tests, an_ft81x_read_over_the_bt88x_range_is_refused);
    tcase_add_loop_test(tests, bad_reads_are_explained, 0, FAMILY_COUNT);
    tcase_add_test(tests, a_gap_in_the_glyphs_is_refused);
    tcase_add_loop_test(tests, metrics_that_run_off_the_end_are_refused, 0, FAMILY_COUNT);
    tcase_add_loop_test(tests, damage_to_the_last_font_is_found, 0, COUNT_OF(damage));
}
