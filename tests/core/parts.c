/* What tells the ten parts apart, with the figures of their data sheets. */
#include "core/bits.h"
#include "tests/support/host.h"

static const struct {
    const char *name;
    uint32_t id, reg_id, ram_size, hz, outbits;
} parts[] = {
    {"ft800", 0x010008, 0x102400, 1 << 18, 48000000, 0x1B6},
    {"FT801", 0x010108, 0x102400, 1 << 18, 48000000, 0x1B6},
    {"FT810", 0x011008, 0x302000, 1 << 20, 60000000, 0x1B6},
    {"FT811", 0x011108, 0x302000, 1 << 20, 60000000, 0x1B6},
    {"Ft812", 0x011208, 0x302000, 1 << 20, 60000000, 0},
    {"FT813", 0x011308, 0x302000, 1 << 20, 60000000, 0},
    {"BT880", 0x018008, 0x302000, 1 << 18, 60000000, 0x1B6},
    {"BT881", 0x018108, 0x302000, 1 << 18, 60000000, 0x1B6},
    {"BT882", 0x018208, 0x302000, 1 << 18, 60000000, 0},
    {"BT883", 0x018308, 0x302000, 1 << 18, 60000000, 0},
};

START_TEST(each_part_identifies_itself)
{
    eveline *chip = host_wake(parts[_i].name);
    ck_assert_uint_eq(host_read32(chip, parts[_i].reg_id), 0x7C);
    ck_assert_uint_eq(host_read32(chip, 0x0C0000), parts[_i].id);
    ck_assert_uint_eq(host_get(chip, REG_FREQUENCY), parts[_i].hz);
    ck_assert_uint_eq(eveline_get(chip, EVELINE_CLOCK_HZ), parts[_i].hz);
    ck_assert_uint_eq(host_get(chip, REG_OUTBITS), parts[_i].outbits);
    ck_assert_uint_eq(host_get(chip, REG_HCYCLE), 0x224);
    ck_assert_uint_eq(host_get(chip, REG_VSIZE), 0x110);
    ck_assert_uint_eq(host_get(chip, REG_CPURESET), 0);
    host_write32(chip, parts[_i].ram_size - 4, 0x12345678);
    ck_assert_uint_eq(host_read32(chip, parts[_i].ram_size - 4), 0x12345678);
    assert_quiet(chip);
    host_write(chip, parts[_i].ram_size - 4, WORDS(1, 2));
    assert_raised(chip, "ram-overflow", "RAM_G");
    eveline_close(chip);
}
END_TEST

START_TEST(each_part_draws_a_widget)
{
    eveline *chip = host_boot(parts[_i].name, 320, 240);
    host_send(chip, WORDS(CMD(DLSTART), DL(CLEAR, 7), CMD(BUTTON), PAIR(10, 10), PAIR(100, 40),
                          PAIR(28, 256), 'a', DL(DISPLAY, 0), CMD(SWAP)));
    eveline_advance(chip, 50 * MS);
    ck_assert_uint_eq(host_pixel(chip, 20, 30), 0x003870);
    assert_quiet(chip);
    eveline_close(chip);
}
END_TEST

START_TEST(unknown_names_are_refused)
{
    ck_assert_ptr_null(eveline_open("BT815"));
    ck_assert_ptr_null(eveline_open("FT81"));
    ck_assert_ptr_null(eveline_open("FT8120"));
    ck_assert_ptr_null(eveline_open(NULL));
}
END_TEST

START_TEST(bt88x_has_its_id_at_zero_too)
{
    eveline *chip = host_wake("BT881");
    ck_assert_uint_eq(host_read32(chip, 0), 0x018108);
    eveline_close(chip);
}
END_TEST

START_TEST(ft80x_has_narrower_registers_and_a_palette)
{
    eveline *chip = host_boot("FT800", 64, 64);
    host_set(chip, REG_TAG_X, 0xFFFF);
    ck_assert_uint_eq(host_get(chip, REG_TAG_X), 511);
    host_write32(chip, 0, 0x03030303);
    host_write32(chip, 0x102000 + 4 * 3, 0xFF808080);
    host_show(chip, WORDS(DL(CLEAR, 7), BYTE_BITMAP(0, FORMAT_PALETTED, 4, 1),
                          dl_vertex2ii(0, 0, 0, 0), DL(DISPLAY, 0)));
    ck_assert_uint_eq(host_pixel(chip, 1, 0), 0x808080);
    eveline_close(chip);
}
END_TEST

static uint32_t noise_word(int64_t seed)
{
    eveline *chip = host_wake("FT812");
    ck_assert(eveline_set(chip, EVELINE_RAM_NOISE, seed));
    uint32_t word = host_read32(chip, 0x1234);
    ck_assert_uint_eq(host_read32(chip, 0x0C0000), 0x011208);
    eveline_close(chip);
    return word;
}

START_TEST(ram_noise_follows_its_seed)
{
    ck_assert_uint_eq(noise_word(0), 0);
    ck_assert_uint_ne(noise_word(1), 0);
    ck_assert_uint_eq(noise_word(1), noise_word(1));
    ck_assert_uint_ne(noise_word(1), noise_word(2));
}
END_TEST

/* The data sheet's register table says 10 bits; its text and the guide say 12. */
START_TEST(vertical_sync_has_12_bits_after_ft80x)
{
    eveline *chip = host_wake(_i ? "FT800" : "FT812");
    for (reg_id id = REG_VSYNC0; id <= REG_VSYNC1; id++) {
        host_set(chip, id, 0xFFFF);
        ck_assert_uint_eq(host_get(chip, id), _i ? 0x3FF : 0xFFF);
    }
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_part_identifies_itself, 0, COUNT_OF(parts));
    tcase_add_loop_test(tests, each_part_draws_a_widget, 0, COUNT_OF(parts));
    tcase_add_test(tests, unknown_names_are_refused);
    tcase_add_test(tests, bt88x_has_its_id_at_zero_too);
    tcase_add_test(tests, ft80x_has_narrower_registers_and_a_palette);
    tcase_add_test(tests, ram_noise_follows_its_seed);
    tcase_add_loop_test(tests, vertical_sync_has_12_bits_after_ft80x, 0, 2);
}
