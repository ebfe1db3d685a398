/* The pictures in the manual are what the example scripts draw. */
#include "tests/support/shell.h"

START_TEST(each_script_draws_its_picture)
{
    shell_expect(0, "",
                 "set -e; for script in \"$SOURCE\"/examples/scripts/*.eve; do"
                 " name=$(basename \"$script\" .eve);"
                 " cp \"$script\" \"$SOURCE/docs/images/$name.png\" .;"
                 " echo \"expect_frame(\\\"$name.png\\\");\" >> \"$name.eve\";"
                 " eveline run \"$name.eve\" --headless; done");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_test(tests, each_script_draws_its_picture);
}
