/* /sys/class/gpio */
#include "tests/emu/bridges/linux.h"

#include <stdio.h>
#include <sys/stat.h>

#define GPIO "/sys/class/gpio/"
#define CS_VALUE GPIO "gpio51/value"

static int put(const char *path, const char *text)
{
    int fd = open(path, O_WRONLY);
    int written = fd < 0 ? -1 : (int)write(fd, text, strlen(text));
    if (fd >= 0)
        close(fd);
    return written < 0 ? -1 : 0;
}

static const char *take(const char *path)
{
    static char text[16];
    FILE *file = fopen(path, "r");
    ck_assert(file && fgets(text, sizeof text, file));
    fclose(file);
    return text;
}

static void by_write(bool high)
{
    put(CS_VALUE, high ? "1\n" : "0\n");
}

static void by_new_stream(bool high)
{
    FILE *file = fopen(CS_VALUE, "r+");
    ck_assert_ptr_nonnull(file);
    fprintf(file, "%d", high);
    fclose(file);
}

static FILE *kept_stream(void)
{
    static FILE *file;
    file = file ? file : fopen(CS_VALUE, "w");
    ck_assert_ptr_nonnull(file);
    return file;
}

static void by_kept_stream(bool high)
{
    fputc('0' + high, kept_stream());
    fseek(kept_stream(), 0, SEEK_SET);
}

/* As C++'s streams do it. */
static void by_its_descriptor(bool high)
{
    ck_assert_int_eq(pwrite(fileno(kept_stream()), high ? "1" : "0", 1, 0), 1);
}

static void by_dprintf(bool high)
{
    dprintf(fileno(kept_stream()), "%d", high);
}

static void (*const ways[])(bool high) = {by_write, by_new_stream, by_kept_stream,
                                          by_its_descriptor, by_dprintf};

START_TEST(cs_and_pd_work_through_files)
{
    linux_open();
    ck_assert(!put(GPIO "export", "51") && !put(GPIO "gpio51/direction", "high"));
    ck_assert(!put(GPIO "export", "48") && !put(GPIO "gpio48/direction", "out"));
    usleep(5000);
    ck_assert_int_eq(put(GPIO "gpio48/value", "1"), 0);
    linux_select_with(ways[_i]);
    ck_assert(driver_wake());
    ck_assert_int_eq(put(GPIO "gpio48/value", "0"), 0);
    ck_assert_uint_eq(driver_read(AT_ID), 0);
}
END_TEST

START_TEST(a_line_that_a_script_has_prepared_can_be_written)
{
    linux_open();
    linux_select_with(by_write);
    ck_assert(driver_wake());
}
END_TEST

START_TEST(files_read_back)
{
    ck_assert_str_eq(take(GPIO "gpio7/direction"), "in\n");
    ck_assert(!put(GPIO "gpio7/direction", "high\n") && !put(GPIO "gpio7/active_low", "1"));
    ck_assert_str_eq(take(GPIO "gpio7/direction"), "out\n");
    ck_assert_str_eq(take(GPIO "gpio7/value"), "0\n");
    ck_assert_str_eq(take(GPIO "gpio7/active_low"), "1\n");
    ck_assert_str_eq(take(GPIO "gpio7/edge"), "none\n");
    ck_assert_str_eq(take("/sys/module/spidev/parameters/bufsiz"), "4096\n");
}
END_TEST

START_TEST(a_value_is_read_afresh)
{
    linux_wake();
    int fd = open(GPIO "gpio7/value", O_RDONLY);
    char level;
    ck_assert(read(fd, &level, 1) == 1 && level == '1');
    driver_await_swap();
    usleep(50000);
    ck_assert(pread(fd, &level, 1, 0) == 1 && level == '0');
}
END_TEST

START_TEST(unexport_removes_the_folder)
{
    struct stat status;
    ck_assert_int_eq(put(GPIO "unexport", "7"), 0);
    assert_fails(stat(GPIO "gpio7", &status), ENOENT);
    assert_fails(put(GPIO "gpio7/value", "1"), ENOENT);
    ck_assert_int_eq(put(GPIO "export", "7\n"), 0);
    ck_assert(stat(GPIO "gpio7/", &status) == 0 && S_ISDIR(status.st_mode));
    ck_assert_int_eq(access(GPIO "gpio7/value", W_OK), 0);
}
END_TEST

START_TEST(nonsense_is_refused)
{
    linux_open();
    assert_fails(put(GPIO "export", "seven"), EINVAL);
    assert_fails(put(GPIO "export", "99999"), EINVAL);
    assert_fails(put(GPIO "gpio7/direction", "a text far longer than any of the words"), EINVAL);
    assert_fails(put(GPIO "gpio7/value", "on"), EINVAL);
    ck_assert_int_eq(put(GPIO "gpio7/direction", "in"), 0);
    assert_fails(put(GPIO "gpio7/value", "1"), EPERM);
    assert_fails(put(GPIO "gpio7/edge", "both"), EIO);
    ck_assert(linux_noted("/dev/gpiochip"));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, cs_and_pd_work_through_files, 0, sizeof ways / sizeof *ways);
    tcase_add_test(tests, a_line_that_a_script_has_prepared_can_be_written);
    tcase_add_test(tests, files_read_back);
    tcase_add_test(tests, a_value_is_read_afresh);
    tcase_add_test(tests, unexport_removes_the_folder);
    tcase_add_test(tests, nonsense_is_refused);
}
