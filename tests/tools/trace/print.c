#include "emu/board/trace_format.h"
#include "tests/support/shell.h"

#include <stdio.h>

#define BOOT "boot(480, 272);"

/* Leaves the lines without their times in shell_output(). */
static void print(const char *script, const char *filter)
{
    shell_write("s.eve", script);
    shell("eveline run s.eve --headless --record t");
    shell_expect(0, "", "eveline trace t 2>log | cut -c18- | grep -E '%s'", filter);
}

#define expect_lines(text) ck_assert_msg(shell_said(text), "got:\n%.1500s", shell_output())

START_TEST(host_commands_and_malformed_transactions)
{
    print("chip(\"FT812\"); spi(0x61, 0x44, 0); spi(0, 0, 0); wait_ms(50); spi(0x7F, 0, 0);"
          "spi(0x30, 0x20); spi(0x30, 0x20, 0x00, 0);",
          ".");
    expect_lines("host    CLKSEL(0x44)\n"
                 "host    ACTIVE\n"
                 "host    0x7F, which is no host command\n"
                 "spi     0x3020, which is too short to mean anything\n"
                 "read    REG_ID, ended before any data\n");
}
END_TEST

START_TEST(a_run_across_registers_names_each)
{
    print(BOOT "spi(0xB0, 0x20, 0x80, 200, 0, 0, 0, 5);"
               "spi(0x80, 0x01, 0x00, 1, 2, 3, 4, 5);",
          ".");
    expect_lines("write   REG_VOL_PB = 0x000000C8 (200)\n"
                 "write   REG_VOL_SOUND = 0x05\n"
                 "write   RAM_G+0x100 = 5 bytes: 01 02 03 04 05\n");
}
END_TEST

START_TEST(polling_is_counted)
{
#define ID "spi(0x30, 0x20, 0x00, 0, 0);"
#define PCLK "spi(0x30, 0x20, 0x70, 0, 0);"
    print(BOOT ID ID ID ID ID ID ID "wr8(0, 0);" ID PCLK ID PCLK ID PCLK ID PCLK "wr8(0, 0);" ID ID,
          ".");
    expect_lines("read    REG_ID = 0x7C (124)\n"
                 "...     the same 6 more times\n"
                 "write   RAM_G = 0x00\n"
                 "read    REG_ID = 0x7C (124)\n"
                 "read    REG_PCLK = 0x05\n"
                 "...     6 more reads, the last 2 in turn\n"
                 "write   RAM_G = 0x00\n"
                 "read    REG_ID = 0x7C (124)\n"
                 "read    REG_ID = 0x7C (124)\n");
}
END_TEST

START_TEST(commands_are_decoded_on_every_family)
{
    char script[256];
    snprintf(script, sizeof script,
             "chip(\"%s\");" BOOT "cmd_memwrite(0, 4096); cmd_file(\"data\");"
             "cmd_text(-5, 2, 28, OPT_CENTER, \"a\\\"\\n\"); cmd_fgcolor(0x123456); cmd(END());",
             (const char *[]){"FT800", "FT812", "BT881"}[_i]);
    shell("tr '\\000' '\\377' < /dev/zero | head -c 4096 > data");
    print(script, "^cmd");
    expect_lines("cmd     CMD_MEMWRITE(0, 4096)\n"
                 "cmd       4096 bytes of data\n"
                 "cmd     CMD_TEXT(-5, 2, 28, 1536, \"a\\\"\\012\")\n"
                 "cmd     CMD_FGCOLOR(0x123456)\n"
                 "cmd     END()\n");
}
END_TEST

START_TEST(a_command_may_be_split_between_writes_to_the_port)
{
    print(BOOT "spi(0xB0, 0x25, 0x78, 0x02, 0xFF, 0xFF, 0xFF, 7);"
               "spi(0xB0, 0x25, 0x78, 0, 0, 0, 0x0A, 0xFF, 0xFF, 0xFF);",
          "^cmd");
    expect_lines("cmd     CMD_INTERRUPT(7)\ncmd     CMD_FGCOLOR( ... unfinished\n");
}
END_TEST

START_TEST(the_end_of_each_kind_of_data_is_found)
{
    /* A stored block that holds a command's word. */
    static const char zlib[] = "\x78\x01\x01\x04\x00\xFB\xFF\x01\xFF\xFF\xFF\x06\x02\x02\xFF";
    static const struct {
        const char *make, *command, *name;
    } cases[] = {
        {"mv zlib data", "cmd_inflate(0)", "a zlib stream"},
        {"echo 'boot(64, 64);' > p.eve; eveline run p.eve --headless --png data",
         "cmd_loadimage(0, 0)", "a PNG"},
        {"cp $SOURCE/tests/coproc/media/clips/pcm_u8.avi data", "cmd_playvideo(0)", "an AVI"},
    };
    shell_write_bytes("zlib", zlib, sizeof zlib - 1);
    shell_expect(0, "", "%s", cases[_i].make);
    char script[256], expected[128];
    shell("printf %%s $(wc -c < data)");
    snprintf(expected, sizeof expected, " %.20s bytes of %s\ncmd     END()\n", shell_output(),
             cases[_i].name);
    snprintf(script, sizeof script, BOOT "%s; cmd_file(\"data\"); cmd(END());", cases[_i].command);
    print(script, "^cmd");
    expect_lines(expected);
}
END_TEST

START_TEST(an_end_inside_a_segment_does_not_end_a_jpeg)
{
    print(BOOT "cmd(CMD_LOADIMAGE, 0, 0, 0xE1FFD8FF, 0xD9FF0400, 0xD3FF00FF, 0xD9FF, END());",
          "^cmd");
    expect_lines(" 14 bytes of a JPEG\ncmd     END()\n");
}
END_TEST

START_TEST(decoding_goes_on_after_a_recovery)
{
    print(BOOT "cmd_inflate(0); cmd(0x12345678); finish(); wr8(REG_CPURESET, 1);"
               "wr32(REG_CMD_READ, 0); wr32(REG_CMD_WRITE, 0); wr8(REG_CPURESET, 0); cmd(END());",
          "^cmd");
    expect_lines("cmd     CMD_INFLATE(0)\n"
                 "cmd       4 bytes of damaged or unknown data, unfinished\n"
                 "cmd     END()\n");
    shell_expect(0, "error[", "cat log");
}
END_TEST

START_TEST(i2c_reads_as_spi_does)
{
    static const char trace[] = TRACE_MAGIC "\1\1\12FT800"
                                            "\13\100\0\6\0\0\0"                    /* ACTIVE */
                                            "\4\200\302\327\57"                    /* 50 ms */
                                            "\13\100\2\6\x10\x24\x00"              /* REG_ID */
                                            "\13\100\0\16\x90\x80\0\1\xFF\xFF\xFF" /* RAM_CMD */
                                            "\13\100\0\12\x90\x24\xE8\4\0" /* REG_CMD_WRITE */
                                            "\13\102\0\0";
    shell_write_bytes("t", trace, sizeof trace);
    shell_expect(0, "", "eveline trace t 2>log | cut -c18-");
    expect_lines("host    ACTIVE\n"
                 "read    REG_ID = 0x7C (124)\n"
                 "write   RAM_CMD = 0xFFFFFF01\n"
                 "write   REG_CMD_WRITE = 0x0004\n"
                 "cmd     CMD_SWAP()\n"
                 "i2c     to 0x21, where nothing answers\n");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_test(tests, host_commands_and_malformed_transactions);
    tcase_add_test(tests, a_run_across_registers_names_each);
    tcase_add_test(tests, polling_is_counted);
    tcase_add_loop_test(tests, commands_are_decoded_on_every_family, 0, 3);
    tcase_add_test(tests, a_command_may_be_split_between_writes_to_the_port);
    tcase_add_loop_test(tests, the_end_of_each_kind_of_data_is_found, 0, 3);
    tcase_add_test(tests, an_end_inside_a_segment_does_not_end_a_jpeg);
    tcase_add_test(tests, decoding_goes_on_after_a_recovery);
    tcase_add_test(tests, i2c_reads_as_spi_does);
}
