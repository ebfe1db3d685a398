/* The pictures in the manual are what the example scripts draw. */
#include "tests/tools/script/common.h"

static const char *const names[] = {"hello", "scope", "thermostat", "widgets"};

START_TEST(a_script_draws_its_picture)
{
    shell_expect(0, "", "cp \"$SOURCE/examples/scripts/%s.eve\" t.eve", names[_i]);
    shell_expect(0, "", "cp \"$SOURCE/docs/images/%s.png\" t.png", names[_i]);
    shell_expect(0, "", "echo 'expect_frame(\"t.png\");' >> t.eve && eveline run t.eve --headless");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_loop_test(tests, a_script_draws_its_picture, 0, COUNT_OF(names));
}
