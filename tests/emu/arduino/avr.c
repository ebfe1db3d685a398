/* What only an AVR binary does. $PROBE is the probe sketch for an Uno, and $MEGA for a Mega. */
#include "tests/emu/arduino/probe.h"

START_TEST(the_example_draws_the_same_pixels_as_on_this_computer)
{
    shell_expect(0, "",
                 "cp -r \"$SOURCE/examples/sketch\" . && run='eveline-sketch sketch --headless "
                 "--strict --script sketch/timer.eve' && "
                 "$run --png linked.png && "
                 "$run --png uno.png -b uno && cmp linked.png uno.png");
    ck_assert_uint_eq(shell_pixel("uno.png", 160, 200), 0x2A9D8F);
}
END_TEST

START_TEST(hex_files_run_on_the_board_that_they_were_built_for)
{
    shell_expect(0, "id=124",
                 "avr-objcopy -O ihex \"$PROBE\" uno.hex && PROBE=uno.hex && " PLAY("wake"));
    shell_expect(2, "from 0 to 19", "eveline run uno.hex --headless --cs-pin 20");
    shell_expect(0, "id=124",
                 "avr-objcopy -O ihex \"$MEGA\" mega.hex && PROBE=mega.hex && " PLAY("wake"));
    shell_expect(2, "from 0 to 69", "eveline run mega.hex --headless --cs-pin 70");
}
END_TEST

START_TEST(a_program_without_arduino_brings_its_eeprom_and_may_sleep)
{
    shell_write("bare.c", "#include <avr/eeprom.h>\n#include <avr/sleep.h>\n"
                          "uint8_t letter EEMEM = 'Q';\n"
                          "int main(void) {\n"
                          "  UCSR0B = 1 << TXEN0; UDR0 = eeprom_read_byte(&letter);\n"
                          "  __builtin_avr_sei(); sleep_mode();\n"
                          "}\n");
    shell_expect(0, "Q",
                 "avr-gcc -mmcu=atmega1280 -Os bare.c -o bare.elf && "
                 "eveline run bare.elf --headless --duration 2s");
}
END_TEST

START_TEST(the_watchdog_restarts_the_sketch)
{
    shell_expect(0, "reborn=124", PLAY("watchdog") "--duration 3s");
}
END_TEST

START_TEST(running_out_of_ram_is_explained)
{
    shell_expect(0, "bytes into the variables", PLAY("stack") "--duration 1s");
    shell_expect(1, "used an address outside its RAM", PLAY("crash"));
}
END_TEST

START_TEST(bad_files_are_refused_with_place_and_cause)
{
    static const char *const cases[][2] = {
        {":02000000FFCF30\n:02000200FFCF00\n", "a.hex:2: this record's checksum is wrong"},
        {":02000000FFCF30\r\n\r\n:0200\r\n", "a.hex:3: this is no Intel HEX record"},
        {":03000000FFCF30\n", "a.hex:1: this record is not as long as it says"},
        {":02000000FFCG30\n", "other than hexadecimal digits"},
        {":02000000FFCF30\n", "it has no end record"},
        {":00000001FF\n", "it holds no program"},
        {":020000040800F2\n:02000000FFCF30\n", "a.hex:2: it has data beyond the 256 KiB"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        shell_write("a.hex", cases[i][0]);
        shell_expect(2, cases[i][1], "eveline run a.hex --headless");
    }
    shell_expect(2, "cut.elf: the ELF file is cut short",
                 "head -c 999 \"$PROBE\" >cut.elf && eveline run cut.elf");
    shell_write("a.c", "int main(void) { return 0; }\n");
    shell_expect(2, "has yet to be linked", "avr-gcc -mmcu=atmega328p -c a.c && eveline run a.o");
    shell_expect(2, "neither an Uno (ATmega328P) nor a Mega",
                 "avr-gcc -mmcu=atmega32u4 a.c -o a.elf && eveline run a.elf");
    shell_expect(2, "takes no arguments", "eveline run -- \"$PROBE\" more");
}
END_TEST

START_TEST(a_program_that_runs_off_its_end_is_stopped)
{
    shell_write("a.hex", ":020000000000FE\n:00000001FF\n");
    shell_expect(1, "ran past the end of its flash", "eveline run a.hex --headless");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_test(tests, the_example_draws_the_same_pixels_as_on_this_computer);
    tcase_add_test(tests, hex_files_run_on_the_board_that_they_were_built_for);
    tcase_add_test(tests, a_program_without_arduino_brings_its_eeprom_and_may_sleep);
    tcase_add_test(tests, the_watchdog_restarts_the_sketch);
    tcase_add_test(tests, running_out_of_ram_is_explained);
    tcase_add_test(tests, bad_files_are_refused_with_place_and_cause);
    tcase_add_test(tests, a_program_that_runs_off_its_end_is_stopped);
}
