/* Expressions, names, loops and the ways in which a script may be saved. */
#include "tests/tools/script/common.h"

#include <stdio.h>

/* The C compiler is the judge. */
#define LIKE_C(expression)                                                                         \
    {                                                                                              \
#expression, (uint32_t)(expression)                                                        \
    }
static const struct {
    const char *text;
    uint32_t value;
} expressions[] = {
    LIKE_C(2 + 3 * 4 - 10 / 3 % 2),
    LIKE_C(-7 / 2),
    LIKE_C(-7 % 4),
    LIKE_C(-16 >> 2),
    LIKE_C(0xFFFFFFF0 >> 2),
    LIKE_C((0u - 2) / 3),
    LIKE_C(~5 & 0xFF),
    LIKE_C(!0 + !7),
    LIKE_C(017 + 0x1fUL),
    LIKE_C('A' + '\n' + '\x7f' + '\101' + '\''),
    LIKE_C((int8_t)200),
    LIKE_C((uint16_t)-1),
    LIKE_C((unsigned int)-1 / 2),
    LIKE_C(0   ? 1
           : 0 ? 2
               : 3),
    LIKE_C((3 <= 3) + 2 * (3 < 3) + 4 * (3 >= 4) + 8 * (4 > 3) + 16 * (1 != 2) + 32 * (1 == 2)),
    {"1 | 6 ^ 3 & 2", 5},
    {"1 << 2 + 1", 8},
    {"1 || 0 && 0", 1},
    {"0 && 1 / 0", 0},
    {"-1 < 1u", 0},
    {"0b101", 5},
    {"65536 * 65536 / 360", 11930464},
    {"(-9223372036854775807 - 1) / -1", 0},
    {"VERTEX2F(-1, 2)", 0x7FFF8002},
    {"COLOR_RGB(1, 2, 0x103)", 0x04010203},
    {"BEGIN(RECTS)", 0x1F000009},
    {"OPT_CENTER | OPT_FLAT", 1792},
    {"REG_PCLK", 0x302070},
    {"CMD_TEXT", 0xFFFFFF0C},
    {"CMD_DLSWAP", 0xFFFFFF01},
    {"rd8(REG_ID)", 0x7C},
};

START_TEST(expressions_have_their_values)
{
    char text[512];
    snprintf(text, sizeof text, "wr32(0, %s); expect32(0, %u);", expressions[_i].text,
             expressions[_i].value);
    expect_run(0, "", text);
}
END_TEST

START_TEST(names_follow_the_part)
{
    shell_write("t.eve", "chip(\"ft800\"); boot(320, 240); wr32(4, REG_PCLK);\n"
                         "expect32(4, 0x10246C);\n"
                         "chip(\"BT880\"); boot(320, 240); expect32(4, 0); wr32(0, REG_PCLK);\n"
                         "expect32(0, 0x302070);");
    shell_expect(0, "", "eveline run t.eve --headless");
    shell_expect(1, "t.eve:2:1: error: expected", "eveline run t.eve --headless --chip FT810");
}
END_TEST

START_TEST(loops_count_and_names_have_scope)
{
    expect_run(0, "",
               "const ROWS = 3; uint8_t small = 250; sum = 0;\n"
               "repeat (y, ROWS) { repeat (x, y + 1) { const ROWS = 10; sum = sum + ROWS + x; } }\n"
               "repeat (10) { small = small + 1; }\n"
               "repeat (0) { sum = 0; }\n"
               "wr32(0, sum); wr32(4, small); wr32(8, ROWS);\n"
               "expect32(0, 64); expect32(4, 4); expect32(8, 3);");
}
END_TEST

START_TEST(strings_join_and_keep_their_escapes)
{
    expect_run(0, "",
               "chip(\"FT812\"); boot(480, 272); const LABEL = \"on\\xff\" /* */ \"dim//\";\n"
               "cmd_dlstart(); cmd_toggle(0, 0, 40, 27, 0, 0, LABEL); finish();\n"
               "expect32(RAM_CMD + 20, 0x64FF6E6F); expect32(RAM_CMD + 24, 0x2F2F6D69);\n"
               "expect32(RAM_CMD + 28, 0); expect16(REG_CMD_WRITE, 32);");
}
END_TEST

static const char *const savings[] = {
    "printf '\\357\\273\\277'; cat",
    "sed 's/$/\\r/'",
    "tr '\\n' '\\r'",
    "iconv -t UTF-16",
    "iconv -t UTF-16LE",
    "printf '\\376\\377'; sed 's/$/\\r/' | iconv -t UTF-16BE",
    "iconv -t UTF-32",
    "sed 's/\"It/\342\200\234It/; s/\")/\342\200\235)/; s/\\x27/\342\200\231/'",
    "sed 's/ - / \342\200\223 /; s/, /,\302\240/g'",
    "printf '// 20 \\260C, in a code page\\n'; cat",
};

START_TEST(a_script_runs_the_same_however_it_was_saved)
{
    expect_run(0, "", "// A greeting\ncmd_text(50 - 10, 40, 31, 0, \"It's on\");\n");
    shell_expect(0, "",
                 "(%s) < t.eve > other.eve && ! cmp -s t.eve other.eve && "
                 "eveline run other.eve --headless --png other.png && cmp t.png other.png",
                 savings[_i]);
}
END_TEST

START_TEST(files_are_found_beside_the_script)
{
    shell_expect(0, "", "mkdir 'a b' && printf 12345 > 'a b/d\303\251.bin'");
    shell_write("a b/t.eve", "wr_file(8, \"d\303\251.bin\"); expect32(9, 0x35343332);");
    shell_expect(0, "", "eveline run 'a b/t.eve' --headless");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_loop_test(tests, expressions_have_their_values, 0, COUNT_OF(expressions));
    tcase_add_test(tests, names_follow_the_part);
    tcase_add_test(tests, loops_count_and_names_have_scope);
    tcase_add_test(tests, strings_join_and_keep_their_escapes);
    tcase_add_loop_test(tests, a_script_runs_the_same_however_it_was_saved, 0, COUNT_OF(savings));
    tcase_add_test(tests, files_are_found_beside_the_script);
}
