/* eveline-sketch, and what only a sketch built for this computer does. */
#include "tests/support/shell.h"

START_TEST(the_example_runs_from_its_folder_and_obeys_its_script)
{
    shell_expect(0, "",
                 "eveline-sketch \"$SOURCE/examples/sketch\" --headless --strict "
                 "--script \"$SOURCE/examples/sketch/timer.eve\"");
}
END_TEST

START_TEST(functions_may_be_used_before_they_are_defined)
{
    shell_write("late.ino",
                "#define NUMBER(name) int name()\n"
                "struct Shape { int area; };\n"
                "int (*table[])() = {one};\n"
                "int scaled(int n, int by = 2) { return n * by; } void setup() {\n"
                "  printf(\"%d %d %d %d \", table[0](), twice(2), twice(\"abc\"), scaled(two()));\n"
                "  printf(\"%d %d line %d\", first(7L), measure(), __builtin_LINE());\n"
                "  exit(0);\n"
                "}\n"
                "void loop() {}\n"
                "const char *text = \"void fake() {\", brace = '{', *raw = R\"x(\n} \")x\";\n"
                "static int\none(void)\n{ return 1; }\n"
                "NUMBER(two) { return 2; }\n"
                "#if 0\nNoSuchType twice(NoSuchType n) {\n#else\nint twice(int n) {\n#endif\n"
                "  return 2 * n; }\n"
                "int twice(const char *s) { return 2 * strlen(s); }\n"
                "template <typename T> int first(T value) { return value; }\n"
                "struct __attribute__((packed)) Box { int size(); } box = {};\n"
                "int Box::size() { return area(Shape{9}); }\n"
                "bool operator==(Shape a, Shape b) { return a.area == b.area; }\n"
                "int area(Shape s) { return s.area; }\n"
                "int measure() { return box.size(); }\n");
    shell_expect(0, "1 4 6 4 7 9 line 6", "eveline-sketch late.ino --headless");
    ck_assert(shell_said("it sent nothing through the SPI port"));
}
END_TEST

START_TEST(tabs_libraries_and_macros_go_in_from_paths_with_spaces)
{
    ck_assert_int_eq(shell("mkdir -p 'my app/src/deep' 'old lib/utility' 'old lib/examples' "
                           "'new lib/src/deep' 'more headers'"),
                     0);
    shell_write("my app/my app.ino", "#include <old.h>\n#include <new.h>\n#include <extra.h>\n"
                                     "int deep(), index = 1, y1 = 2, time = 3, read = 4;\n"
                                     "void setup() { Serial.print(GREETING); tab(); exit(3); }\n");
    shell_write("my app/a.ino", "void tab() { Serial.print(deep() + older() + newer() + EXTRA + "
                                "index + y1 + time + read); }\n"
                                "void loop() {}\n");
    shell_write("my app/src/deep/deep.cpp", "int deep() { return 10000; }\n");
    shell_write("old lib/old.h", "extern \"C\" int older(void);\n");
    shell_write("old lib/utility/old.c",
                "#include <Arduino.h>\nint older(void) { return max(2000, 1); }\n");
    shell_write("old lib/examples/broken.cpp", "#error\n");
    shell_write("new lib/src/new.h", "int newer();\n");
    shell_write("new lib/src/deep/new.cpp", "int newer() { return 300; }\n");
    shell_write("more headers/extra.h", "#define EXTRA 40\n");
    shell_expect(3, "sum is 12350",
                 "eveline-sketch 'my app/my app.ino' -l 'old lib' '-lnew lib' "
                 "-I 'more headers' -D 'GREETING=\"sum is \"' --headless");
}
END_TEST

START_TEST(a_constructor_may_use_the_pins_and_main_may_be_the_sketchs_own)
{
    shell_write("own.ino",
                "struct Early { Early() { pinMode(5, INPUT_PULLUP); delay(7); } } early;\n"
                "int main() { printf(\"%d after %lu\", digitalRead(5), millis()); }\n");
    shell_expect(0, "1 after 7",
                 "eveline-sketch own.ino -o own && eveline run --headless -- ./own");
}
END_TEST

START_TEST(an_ft800_answers_on_the_i2c_bus)
{
    shell_write(
        "i2c.ino",
        "#include <Wire.h>\n"
        "int send(int to, uint32_t header, bool stop) {\n"
        "  Wire.beginTransmission(to);\n"
        "  for (int shift = 16; shift >= 0; shift -= 8) Wire.write(byte(header >> shift));\n"
        "  return Wire.endTransmission(stop);\n"
        "}\n"
        "void setup() {\n"
        "  Serial.print(send(0x40, 0, true));\n"
        "  Serial.print(send(0x20, 0, true));\n"
        "  delay(50);\n"
        "  send(0x20, 0x102400, false);\n"
        "  Serial.print(Wire.requestFrom(0x20, 1));\n"
        "  Serial.print(Wire.read(), HEX);\n"
        "  exit(0);\n"
        "}\n"
        "void loop() {}\n");
    shell_expect(0, "2017C", "eveline-sketch i2c.ino --headless --strict --chip FT800");
    ck_assert(!shell_said("never reached"));
}
END_TEST

START_TEST(mistakes_are_named)
{
    shell_write("bad.ino",
                "void setup() { later(); }\nvoid loop() {}\nvoid later() {\n  oops;\n}\n");
    shell_expect(2, "bad.ino:4:3: error", "eveline-sketch bad.ino");
    shell_write("lonely.ino", "#include <Absent.h>\n");
    shell_expect(2, "a library is named with -l FOLDER", "eveline-sketch lonely.ino");
    shell_expect(2, "cannot read absent.ino", "eveline-sketch absent.ino");
    shell_expect(2, "cannot read absent", "eveline-sketch bad.ino -l absent");
    shell_expect(2, "-l needs a value", "eveline-sketch bad.ino -l");
    shell_expect(2, "-b needs uno or mega, not 'due'", "eveline-sketch bad.ino -b due");
    shell_expect(2, "-o only builds", "eveline-sketch bad.ino -o bad --headless");
    shell_expect(2, "holds no .ino", "mkdir empty && eveline-sketch empty");
    shell_expect(2, "usage:", "eveline-sketch");
    shell_expect(2, "the sketch must come before --headless", "eveline-sketch --headless .");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_test(tests, the_example_runs_from_its_folder_and_obeys_its_script);
    tcase_add_test(tests, functions_may_be_used_before_they_are_defined);
    tcase_add_test(tests, tabs_libraries_and_macros_go_in_from_paths_with_spaces);
    tcase_add_test(tests, a_constructor_may_use_the_pins_and_main_may_be_the_sketchs_own);
    tcase_add_test(tests, an_ft800_answers_on_the_i2c_bus);
    tcase_add_test(tests, mistakes_are_named);
}
