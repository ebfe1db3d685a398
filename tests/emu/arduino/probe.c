/* The sketch in probe/, in whichever form $PROBE names: built for this computer or for an AVR. */
#include "tests/emu/arduino/probe.h"

START_TEST(the_chips_select_pin_is_found_among_others)
{
    shell_expect(0, "id=124", PLAY("wake") "--strict");
    ck_assert(!shell_said("eveline:"));
    shell_expect(0, "id=124", PLAY("wake") "--strict --cs-pin 7 --pd-pin 6");
}
END_TEST

START_TEST(firmware_that_never_reaches_the_chip_is_told_why)
{
    shell_expect(0, "none while the pin of --cs-pin was a low output",
                 PLAY("wake") "--cs-pin 9 --duration 200ms");
    shell_expect(0, "it sent nothing through the SPI port", PLAY("eeprom"));
}
END_TEST

START_TEST(bad_pins_are_refused)
{
    shell_expect(2, "--cs-pin needs an Arduino pin from 0 to", PLAY("wake") "--cs-pin 256");
    shell_expect(2, "or none, not 'D2'", PLAY("wake") "--int-pin D2");
    shell_expect(2, "cannot both be pin 7", PLAY("wake") "--cs-pin 7 --pd-pin 7");
}
END_TEST

START_TEST(firmware_that_forgets_to_wake_the_chip_gets_its_diagnostic)
{
    shell_expect(1, "ACTIVE", PLAY("asleep") "--strict");
}
END_TEST

START_TEST(the_power_pin_is_guessed_named_or_left_open)
{
    shell_expect(0, "id=0 again=124", PLAY("power") "2>notes");
    shell_expect(0, "pin 6 went low, and is taken for PD_N", "cat notes");
    shell_expect(0, "id=0 again=124", PLAY("power") "--pd-pin 6 2>notes");
    shell_expect(1, "", "grep 'taken for' notes");
    shell_expect(0, "id=124 again=124", PLAY("power") "--pd-pin none");
}
END_TEST

/* A byte takes 32 us at 250 kHz and 8 us at 1 MHz. */
START_TEST(delays_polling_and_bytes_take_the_chips_time)
{
    shell_expect(0, "delay=100 poll=50 spi=24", PLAY("time"));
    shell_expect(0, "spi=0", PLAY("time") "--spi-hz 4MHz");
}
END_TEST

START_TEST(int_n_can_be_read_and_calls_a_handler)
{
    static const char expected[] = "before=1 during=0 after=1 edges=1";
    shell_expect(0, expected, PLAY("interrupt\\n2.") "--duration 5s");
    shell_expect(0, expected, PLAY("interrupt\\n3.") "--duration 5s --int-pin 3");
    shell_expect(0, "before=1", PLAY("interrupt\\n2.") "--duration 1s --int-pin none");
    ck_assert(!shell_said("during"));
}
END_TEST

START_TEST(time_goes_on_when_the_sketch_leaves_the_chip_alone)
{
    shell_expect(0, "", PLAY("idle") "--duration 2s --png idle.png");
    ck_assert_uint_eq(shell_pixel("idle.png", 9, 9), 0x00FF00);
    shell_expect(0, "", PLAY("spin") "--duration 2s --png spin.png");
    ck_assert_uint_eq(shell_pixel("spin.png", 9, 9), 0x00FF00);
}
END_TEST

START_TEST(an_sd_card_shares_the_bus)
{
    shell_expect(0, "reset=1 signature=55aa id=124",
                 "mkdir card && " PLAY("card") "--sd card --strict");
    shell_expect(0, "reset=255", PLAY("card") "--strict");
    shell_expect(2, "cannot read the SD card missing", PLAY("card") "--sd missing");
}
END_TEST

START_TEST(the_eeprom_starts_blank_or_is_kept_in_a_file)
{
    shell_expect(0, "runs=0", PLAY("eeprom"));
    shell_expect(0, "runs=0", PLAY("eeprom") "--eeprom cells");
    shell_expect(0, "runs=1", PLAY("eeprom") "--eeprom cells");
    shell_write("letter", "Dear Ada");
    shell_expect(2, "letter is no EEPROM", PLAY("eeprom") "--eeprom letter");
    shell_expect(0, "Dear Ada", "cat letter");
}
END_TEST

START_TEST(bit_order_counts_and_a_wrong_mode_is_pointed_out)
{
    shell_expect(0, "mirrored=62", PLAY("mode"));
    ck_assert(shell_said("in SPI mode 1"));
}
END_TEST

START_TEST(numbers_and_strings_come_out_as_with_the_real_core)
{
    shell_expect(0,
                 "-12200FFFFFFFE1012.7181.50flash\r\n"
                 "  -3.14|-70000|ff|700|281|807|404|512|"
                 "a-b-12-b|2|6|-1|12|<A-B--12--B>|13|A+B|20|"
                 "second|770|50462721|"
                 "-17|2.50|1|=value|rest\n|-1|",
                 PLAY("formats\\nx-17, 2.5 kekey=value;rest"));
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_test(tests, the_chips_select_pin_is_found_among_others);
    tcase_add_test(tests, firmware_that_never_reaches_the_chip_is_told_why);
    tcase_add_test(tests, bad_pins_are_refused);
    tcase_add_test(tests, firmware_that_forgets_to_wake_the_chip_gets_its_diagnostic);
    tcase_add_test(tests, the_power_pin_is_guessed_named_or_left_open);
    tcase_add_test(tests, delays_polling_and_bytes_take_the_chips_time);
    tcase_add_test(tests, int_n_can_be_read_and_calls_a_handler);
    tcase_add_test(tests, time_goes_on_when_the_sketch_leaves_the_chip_alone);
    tcase_add_test(tests, an_sd_card_shares_the_bus);
    tcase_add_test(tests, the_eeprom_starts_blank_or_is_kept_in_a_file);
    tcase_add_test(tests, bit_order_counts_and_a_wrong_mode_is_pointed_out);
    tcase_add_test(tests, numbers_and_strings_come_out_as_with_the_real_core);
}
