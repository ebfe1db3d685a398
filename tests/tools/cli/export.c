/* An export, played back, gives the pixels of its script. */
#include "tests/tools/script/common.h"

#define BITMAP                                                                                     \
    "wr_file(3, \"bits.bin\"); wr8(0, 255); wr16(1, 0x8040);\n"                                    \
    "cmd_setbitmap(0, L8, 16, 16); cmd(BEGIN(BITMAPS), VERTEX2II(9, 9, 0, 0));"
#define SCREENS                                                                                    \
    "screen first { cmd_text(9, 9, 30, 0, \"First\"); }\n"                                         \
    "screen second { cmd_gauge(99, 99, 80, 0, 4, 4, 30, 100); }\n"

static const char *const scripts[] = {
    "repeat (i, 5) { cmd_button(90 * i, 9, 80, 40, 27, 0, \"Abc\"); } expect8(0, 0);",
    BITMAP,
    "dl(POINT_SIZE(900), BEGIN(POINTS), VERTEX2II(99, 99, 0, 0));",
    "boot(480, 272); dl(CLEAR_COLOR_RGB(1, 2, 3), CLEAR(1, 1, 1), DISPLAY()); dl_swap();",
    "wr32(RAM_DL, CLEAR_COLOR_RGB(9, 0, 0)); wr32(RAM_DL + 4, CLEAR(1, 1, 1)); wr32(RAM_DL + 8, "
    "0);",
    SCREENS "show(second);",
};

#define PLAYER(width, height) "boot(" #width ", " #height "); cmd_file(\"t.bin\");"

static const struct {
    const char *name, *player;
} gallery[] = {{"hello", PLAYER(480, 272)},
               {"scope", PLAYER(800, 480)},
               {"thermostat", PLAYER(480, 272)},
               {"widgets", PLAYER(480, 272)}};

static void expect_playback(const char *player)
{
    shell_write("player.eve", player);
    shell_expect(
        0, "",
        "eveline run player.eve --headless --strict --png played.png && cmp t.png played.png");
}

START_TEST(a_binary_plays_back)
{
    shell_expect(0, "",
                 "seq 1000 > bits.bin; echo 'boot(480, 272);' | "
                 "eveline run /dev/stdin --headless --png black.png");
    expect_run(0, "", scripts[_i]);
    shell_expect(0, "", "! cmp -s t.png black.png && eveline export t.eve --output t.bin");
    expect_playback(PLAYER(480, 272));
}
END_TEST

START_TEST(a_c_array_compiles_and_plays_back)
{
    shell_expect(0, "", "seq 1000 > bits.bin");
    expect_run(0, "", BITMAP);
    shell_write("main.c", "#include \"t.h\"\n#include <stdio.h>\n"
                          "int main(void) {\n"
                          "    for (size_t i = 0; i < sizeof screen_2_up_commands; i++)\n"
                          "        putchar(screen_2_up_commands[i / 4] >> i % 4 * 8 & 255);\n"
                          "}\n");
    shell_expect(0, "",
                 "cp t.eve 2-up.eve && eveline export 2-up.eve > t.h && "
                 "'%s' -Wall -Werror main.c && ./a.out > t.bin",
                 COMPILER);
    expect_playback(PLAYER(480, 272));
    shell_expect(0, "uint32_t logo[", "eveline export t.eve --name logo");
}
END_TEST

START_TEST(the_gallery_is_clean_and_plays_back)
{
    shell_expect(
        0, "",
        "cp \"$SOURCE/examples/scripts/%s.eve\" t.eve && eveline export t.eve --output t.bin"
        " && eveline run t.eve --headless --strict --png t.png",
        gallery[_i].name);
    expect_playback(gallery[_i].player);
}
END_TEST

START_TEST(one_screen_plays_back)
{
    expect_run(0, "", SCREENS "show(second);");
    shell_write("menu.eve", SCREENS);
    shell_expect(0, "", "eveline export menu.eve --screen second --binary > t.bin");
    shell_expect(1, "", "grep First t.bin");
    expect_playback(PLAYER(480, 272));
}
END_TEST

START_TEST(a_list_can_be_appended)
{
    expect_run(0, "", SCREENS "screen both { show(first); show(second); } show(both);");
    shell_write("menu.eve", SCREENS);
    shell_expect(0, "",
                 "eveline export menu.eve --screen second --display-list --output t.bin && "
                 "echo \"boot(480, 272); wr_file(0, \\\"t.bin\\\"); cmd_dlstart();"
                 "cmd(CLEAR(1, 1, 1)); cmd_text(9, 9, 30, 0, \\\"First\\\");"
                 "cmd_append(0, $(wc -c < t.bin)); cmd(DISPLAY()); cmd_swap();\"");
    expect_playback(shell_output());
    shell_expect(0, "/* BEGIN(BITMAPS) */", "eveline export menu.eve --display-list");
}
END_TEST

static const struct {
    const char *text, *options;
    int status;
    const char *said;
} refusals[] = {
    {"spi(0, 0, 0);", "", 2, "t.eve:1:1: error: spi() has no form in coprocessor words"},
    {"wr8(REG_CPURESET, 1);", "", 2, "cannot write its own REG_CPURESET"},
    {"cmd(0xFFFFFFEE);", "", 1, "stops the coprocessor"},
    {"boot(480, 272);", "", 2, "nothing to export"},
    {"firmware(\"p\");", "", 2, "tests another firmware"},
    {"dl(CLEAR(1, 1, 1), JUMP(2));", "--display-list", 2, "word 1 of the list is a JUMP or CALL"},
    {SCREENS, "--screen secnod", 2, "did you mean 'second'?"},
    {SCREENS, "--name 2x", 2, "a C identifier"},
    {SCREENS, "--output t.eve", 2, "would replace a script"},
    {SCREENS, "--output gone/t.h", 2, "cannot write gone/t.h"},
};

START_TEST(a_refusal_leaves_the_old_export)
{
    shell_write("t.eve", refusals[_i].text);
    shell_write("t.h", "old");
    shell_expect(refusals[_i].status, refusals[_i].said, "eveline export t.eve --output t.h %s",
                 refusals[_i].options);
    shell_expect(0, "old", "cat t.h");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_loop_test(tests, a_binary_plays_back, 0, COUNT_OF(scripts));
    tcase_add_test(tests, a_c_array_compiles_and_plays_back);
    tcase_add_loop_test(tests, the_gallery_is_clean_and_plays_back, 0, COUNT_OF(gallery));
    tcase_add_test(tests, one_screen_plays_back);
    tcase_add_test(tests, a_list_can_be_appended);
    tcase_add_loop_test(tests, a_refusal_leaves_the_old_export, 0, COUNT_OF(refusals));
}
