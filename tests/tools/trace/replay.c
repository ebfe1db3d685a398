#include "emu/board/trace_format.h"
#include "tests/support/shell.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define STORED "$SOURCE/tests/tools/trace/version1"

/* Writes an uncompressed trace of an FT812, with these bytes after its first record. */
#define write_trace(bytes) write_after_chip(bytes, sizeof(bytes) - 1)

static void write_after_chip(const char *bytes, size_t size)
{
    static const char head[] = TRACE_MAGIC "\1\1\12FT812";
    char whole[256];
    memcpy(whole, head, sizeof head - 1);
    memcpy(whole + sizeof head - 1, bytes, size);
    shell_write_bytes("t", whole, sizeof head - 1 + size);
}

START_TEST(the_stored_version_1_trace_plays)
{
    shell_expect(0, "",
                 "eveline replay " STORED ".trace --headless --strict --png a.png --wav a.wav");
    ck_assert_uint_eq(shell_pixel("a.png", 300, 200), 0x0A141E);
    ck_assert_uint_eq(shell_pixel("a.png", 30, 40), 0x003870);
    shell_expect(0, "", "test $(tr -d '\\000' < a.wav | wc -c) -gt 10000");
    shell_expect(0, "125.198 ms  read    REG_TOUCH_TAG = 0x07", "eveline trace " STORED ".trace");
}
END_TEST

START_TEST(a_replay_gives_the_same_frame_sound_and_trace)
{
    static const char *const options[] = {"", "--ram-noise 9 --spi-hz 1MHz --wiring 2 --panel",
                                          "--duration 333ms"};
    shell_write("s.eve", "boot(480, 272); wr16(REG_SOUND, 0x3C46); wr8(REG_PLAY, 1);"
                         "cmd_dlstart(); cmd(CLEAR(1, 1, 1), BITMAP_LAYOUT(RGB565, 64, 32),"
                         "BITMAP_SIZE(NEAREST, BORDER, BORDER, 32, 32), BEGIN(BITMAPS),"
                         "VERTEX2II(0, 0, 0, 0)); cmd_spinner(240, 136, 0, 0); wait_ms(200);");
    shell_expect(0, "", "eveline run s.eve --headless %s --record t --png a.png --wav a.wav",
                 options[_i]);
    shell_expect(0, "",
                 "rm s.eve && eveline replay t --headless %s --record u --png b.png --wav b.wav",
                 _i == 1 ? "--panel" : "");
    shell_expect(0, "", "cmp a.png b.png && cmp a.wav b.wav");
    shell_expect(0, "",
                 "eveline trace t | grep -v board > a; eveline trace u | grep -v board | cmp a");
}
END_TEST

START_TEST(half_a_command_is_a_mistake_only_if_the_firmware_ended)
{
    const char *said = _i ? "command-incomplete" : "";
    shell_write("s.eve", "boot(480, 272); cmd_memwrite(0, 8); wait_ms(200);");
    shell_expect(_i, said, "eveline run s.eve --headless --strict --record t %s",
                 _i ? "" : "--duration 100ms");
    shell_expect(_i, said, "eveline replay t --headless --strict");
}
END_TEST

START_TEST(a_trace_cut_anywhere_plays_up_to_the_cut)
{
    shell_expect(0, "", "gzip -dc < " STORED ".trace > whole");
    for (int size = 22; size < 420; size += 17)
        shell_expect(0, "was cut short", "head -c %d whole > t && eveline replay t --headless",
                     size);
    shell_expect(0, "was cut short", "head -c 280 " STORED ".trace > t && eveline trace t");
    ck_assert(shell_said("CMD_BUTTON(20, 20, 160, 50, 28, 256, \"Start\")"));
}
END_TEST

START_TEST(a_killed_run_leaves_a_trace_that_plays)
{
    shell_write("s.eve", "dl(CLEAR_COLOR_RGB(1, 2, 3), CLEAR(1, 1, 1), DISPLAY()); dl_swap();");
    pid_t run = shell_start("eveline run s.eve --headless --duration 900h --record t");
    while (shell("eveline replay t --headless --duration 1s") != 0 || shell_said("cut short"))
        usleep(20000);
    ck_assert_int_eq(shell_stop(run, SIGKILL), 128 + SIGKILL);
    shell_expect(0, "", "eveline replay t --headless --duration 1s --png a.png");
    ck_assert_uint_eq(shell_pixel("a.png", 0, 0), 0x010203);
}
END_TEST

START_TEST(what_is_no_trace_is_refused)
{
    shell_expect(2, "t: No such file", "eveline replay t");
    shell_expect(2, ".: Is a directory", "eveline replay .");
    shell_expect(2, "t: the trace is empty", ": > t; eveline replay t");
    shell_expect(2, "t: this is not a trace",
                 "echo 'boot(480, 272); finish();' > t; eveline trace t");
    shell_write("t", TRACE_MAGIC "\2");
    shell_expect(2, "has version 2, and this eveline reads version 1", "eveline replay t");
    shell_write("t", TRACE_MAGIC "\1\5");
    shell_expect(2, "begins with its chip", "eveline replay t");
    shell_expect(2, "name one trace", "eveline replay");
}
END_TEST

START_TEST(a_record_past_a_limit_is_refused_at_once)
{
    write_trace("\7\202\200\200\4");
    shell_expect(2, "t: record 2: a record holds at most 4 MiB", "eveline trace t");
    write_trace("\4\376\377\377\377\377\377\377\377\177");
    shell_expect(2, "at most 1000 hours", "eveline trace t");
    write_trace("\4\377\377\377\377\377\377\377\377\377\377\377");
    shell_expect(2, "more than 64 bits", "eveline trace t");
    write_trace("\5\11\12\2\2");
    shell_expect(2, "record 3: the fingers are 0 to 4", "eveline trace t");
    write_trace("\2\0\0");
    shell_expect(2, "a setting is out of range", "eveline trace t");
    write_trace("\77");
    shell_expect(2, "no such kind of record", "eveline trace t");
    write_trace("\0\0");
    shell_expect(2, "goes on after its end", "eveline trace t");
}
END_TEST

START_TEST(damage_is_found_by_the_checksum)
{
    shell_expect(2, "the compressed data is damaged",
                 "{ head -c -8 " STORED ".trace; printf 12345678; } > t; eveline trace t");
}
END_TEST

START_TEST(options_that_would_change_or_destroy_it_are_refused)
{
    shell_expect(2, "--chip does not go with a trace", "eveline run " STORED ".trace --chip FT800");
    shell_expect(2, "would overwrite ./t", "cp " STORED ".trace t; eveline replay t --record ./t");
    shell_expect(0, "", "cmp t " STORED ".trace");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_test(tests, the_stored_version_1_trace_plays);
    tcase_add_loop_test(tests, a_replay_gives_the_same_frame_sound_and_trace, 0, 3);
    tcase_add_test(tests, a_trace_cut_anywhere_plays_up_to_the_cut);
    tcase_add_test(tests, a_killed_run_leaves_a_trace_that_plays);
    tcase_add_test(tests, what_is_no_trace_is_refused);
    tcase_add_test(tests, a_record_past_a_limit_is_refused_at_once);
    tcase_add_test(tests, damage_is_found_by_the_checksum);
    tcase_add_test(tests, options_that_would_change_or_destroy_it_are_refused);
    tcase_add_loop_test(tests, half_a_command_is_a_mistake_only_if_the_firmware_ended, 0, 2);
}
