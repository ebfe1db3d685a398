/* /dev/gpiochip*, in both versions of its interface: _i is the version, where a test loops. */
#include "tests/emu/bridges/linux.h"

#include <linux/gpio.h>
#include <poll.h>
#include <stdio.h>
#include <sys/epoll.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

enum {
    CS = 25,
    PD = 24,
    INT = 23,
    LAMP = 12
};

static int version = 2, cs;

static int control_chip(unsigned long request, void *argument)
{
    int chip = open("/dev/gpiochip0", O_RDWR | O_CLOEXEC);
    int result = ioctl(chip, request, argument);
    close(chip);
    return result;
}

static int request_line(uint32_t offset, uint64_t flags, bool value)
{
    struct gpio_v2_line_request r = {{offset}, "test", {flags, .num_attrs = 1}, .num_lines = 1};
    r.config.attrs[0] = (struct gpio_v2_line_config_attribute){
        {.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = value}, .mask = 1};
    return control_chip(GPIO_V2_GET_LINE_IOCTL, &r) == 0 ? r.fd : -1;
}

static int output(uint32_t offset, bool value)
{
    struct gpiohandle_request r = {{offset}, GPIOHANDLE_REQUEST_OUTPUT, {value}, "test", 1};
    if (version == 2)
        return request_line(offset, GPIO_V2_LINE_FLAG_OUTPUT, value);
    return control_chip(GPIO_GET_LINEHANDLE_IOCTL, &r) == 0 ? r.fd : -1;
}

static int watch_falls(uint32_t offset)
{
    struct gpioevent_request r = {offset, .eventflags = GPIOEVENT_REQUEST_FALLING_EDGE};
    if (version == 2)
        return request_line(offset, GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_EDGE_FALLING, 0);
    return control_chip(GPIO_GET_LINEEVENT_IOCTL, &r) == 0 ? r.fd : -1;
}

static int set(int line, bool value)
{
    if (version == 2)
        return ioctl(line, GPIO_V2_LINE_SET_VALUES_IOCTL, &(struct gpio_v2_line_values){value, 1});
    return ioctl(line, GPIOHANDLE_SET_LINE_VALUES_IOCTL, &(struct gpiohandle_data){{value}});
}

static bool get(int line)
{
    struct gpio_v2_line_values values = {.mask = 1};
    struct gpiohandle_data data = {0};
    ck_assert_int_eq(version == 2 ? ioctl(line, GPIO_V2_LINE_GET_VALUES_IOCTL, &values)
                                  : ioctl(line, GPIOHANDLE_GET_LINE_VALUES_IOCTL, &data),
                     0);
    return values.bits || data.values[0];
}

static void set_cs(bool high)
{
    set(cs, high);
}

static void set_cs_inverted(bool high)
{
    set(cs, !high);
}

static void pulse(int line)
{
    set(line, false);
    usleep(20000);
    set(line, true);
    usleep(20000);
}

static void assert_reset_by(int line, bool resets)
{
    pulse(line);
    ck_assert_uint_eq(driver_read(AT_ID), resets ? 0 : CHIP_ID);
}

START_TEST(cs_and_pd_are_told_from_their_use)
{
    version = _i;
    linux_open();
    int lamp = output(LAMP, false), pd = output(PD, true);
    cs = output(CS, true);
    pulse(pd);
    set(lamp, true);
    linux_select_with(set_cs);
    ck_assert(driver_wake());
    ck_assert(linux_noted("25 is used as CS_N") && linux_noted("24 is used as PD_N"));
    assert_reset_by(lamp, false);
    assert_reset_by(pd, true);
    ck_assert(driver_wake());
}
END_TEST

START_TEST(a_lamp_that_goes_out_at_the_start_is_not_cs)
{
    linux_open();
    int lamp = output(LAMP, true);
    set(lamp, false);
    ck_assert(driver_wake());
    set(lamp, true);
    set(lamp, false);
    driver_write(0, 7);
    ck_assert_uint_eq(driver_read(0), 7);
    set(lamp, true);
    ck_assert(!linux_noted("CS_N"));
}
END_TEST

START_TEST(options_name_the_lines)
{
    setenv("EVELINE_CS_PIN", "0:25", 1);
    setenv("EVELINE_PD_PIN", "24", 1);
    int pd = output(PD, false);
    cs = request_line(CS, GPIO_V2_LINE_FLAG_OUTPUT | GPIO_V2_LINE_FLAG_ACTIVE_LOW, false);
    linux_open();
    linux_select_with(set_cs_inverted);
    ck_assert(!driver_wake());
    set(pd, true);
    ck_assert(driver_wake());
    ck_assert(!linux_noted("is used as"));
}
END_TEST

START_TEST(none_keeps_a_line_from_the_chip)
{
    setenv("EVELINE_PD_PIN", "none", 1);
    linux_open();
    int line = output(PD, true);
    pulse(line);
    ck_assert(driver_wake());
    assert_reset_by(line, false);
}
END_TEST

START_TEST(a_line_has_one_holder)
{
    version = _i;
    int line = output(LAMP, true), copy = dup(line);
    close(line);
    assert_fails(output(LAMP, false), EBUSY);
    struct gpioline_info old = {.line_offset = LAMP};
    ck_assert_int_eq(control_chip(GPIO_GET_LINEINFO_IOCTL, &old), 0);
    ck_assert_uint_eq(old.flags, GPIOLINE_FLAG_KERNEL | GPIOLINE_FLAG_IS_OUT);
    ck_assert_str_eq(old.consumer, "test");
    close(copy);
    struct gpio_v2_line_info info = {.offset = LAMP};
    ck_assert_int_eq(control_chip(GPIO_V2_GET_LINEINFO_IOCTL, &info), 0);
    ck_assert_uint_eq(info.flags, GPIO_V2_LINE_FLAG_OUTPUT);
    version = 2;
    ck_assert(get(request_line(LAMP, 0, false)));
}
END_TEST

START_TEST(a_line_can_be_set_up_again)
{
    version = _i;
    int line = output(LAMP, true);
    struct gpiohandle_config old = {GPIOHANDLE_REQUEST_INPUT | GPIOHANDLE_REQUEST_BIAS_PULL_DOWN};
    struct gpio_v2_line_config config = {GPIO_V2_LINE_FLAG_INPUT |
                                         GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN};
    ck_assert(get(line));
    ck_assert_int_eq(version == 2 ? ioctl(line, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config)
                                  : ioctl(line, GPIOHANDLE_SET_CONFIG_IOCTL, &old),
                     0);
    ck_assert(!get(line));
    assert_fails(set(line, true), EPERM);
}
END_TEST

START_TEST(bad_requests_are_refused)
{
    struct gpiochip_info chip;
    ck_assert_int_eq(control_chip(GPIO_GET_CHIPINFO_IOCTL, &chip), 0);
    ck_assert_str_eq(chip.name, "gpiochip0");
    assert_fails(output(chip.lines, false), EINVAL);
    assert_fails(request_line(CS, GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_OUTPUT, 0), EINVAL);
    assert_fails(request_line(CS, GPIO_V2_LINE_FLAG_EDGE_RISING, 0), EINVAL);
    assert_fails(request_line(CS, GPIO_V2_LINE_FLAG_USED, 0), EINVAL);
    struct gpio_v2_line_request twice = {{CS, CS}, .num_lines = 2};
    assert_fails(control_chip(GPIO_V2_GET_LINE_IOCTL, &twice), EBUSY);
    twice.num_lines = GPIO_V2_LINES_MAX + 1;
    assert_fails(control_chip(GPIO_V2_GET_LINE_IOCTL, &twice), EINVAL);
    ck_assert_int_ge(output(CS, false), 0);
}
END_TEST

START_TEST(int_n_can_be_polled)
{
    setenv("EVELINE_INT_PIN", "23", 1);
    linux_wake();
    int line = request_line(INT, GPIO_V2_LINE_FLAG_INPUT, false);
    int button = request_line(LAMP, GPIO_V2_LINE_FLAG_INPUT, false);
    driver_await_swap();
    ck_assert(get(line));
    while (get(line)) {
    }
    ck_assert(get(button));
    ck_assert(driver_read(AT_INT_FLAGS) & INTERRUPT_SWAP);
    ck_assert(get(line));
}
END_TEST

static int wait_by(int means, int line)
{
    fd_set lines;
    FD_ZERO(&lines);
    FD_SET(line, &lines);
    struct epoll_event event = {.events = EPOLLIN};
    int watcher = epoll_create1(0);
    epoll_ctl(watcher, EPOLL_CTL_ADD, line, &event);
    return means == 0   ? poll(&(struct pollfd){line, POLLIN}, 1, -1)
           : means == 1 ? select(line + 1, &lines, NULL, NULL, NULL)
           : means == 2 ? epoll_wait(watcher, &event, 1, -1)
                        : 1;
}

START_TEST(an_edge_of_int_n_ends_a_wait)
{
    version = 1 + _i % 2;
    linux_wake();
    int line = watch_falls(INT);
    int64_t before = linux_micros();
    ck_assert_int_eq(poll(&(struct pollfd){line, POLLIN}, 1, 50), 0);
    driver_await_swap();
    ck_assert_int_eq(wait_by(_i / 2, line), 1);
    struct gpio_v2_line_event events[2];
    ck_assert_int_eq(read(line, events, sizeof events),
                     version == 2 ? sizeof *events : sizeof(struct gpioevent_data));
    ck_assert_uint_eq(events->id, GPIO_V2_LINE_EVENT_FALLING_EDGE);
    int64_t after = (int64_t)events->timestamp_ns / 1000 - before;
    ck_assert(after > 50000 && after < 90000);
}
END_TEST

START_TEST(libgpiod_can_tell_that_it_is_a_gpio_chip)
{
    struct stat status;
    char path[64], expected[16], number[16] = "";
    ck_assert(lstat("/dev/gpiochip1", &status) == 0 && S_ISCHR(status.st_mode));
    snprintf(expected, sizeof expected, "%u:%u", major(status.st_rdev), minor(status.st_rdev));
    int fd = open("/sys/bus/gpio/devices/gpiochip1/dev", O_RDONLY);
    ck_assert_int_gt(read(fd, number, strlen(expected)), 0);
    ck_assert_str_eq(number, expected);
    snprintf(path, sizeof path, "/sys/dev/char/%s/subsystem", expected);
    char *subsystem = realpath(path, NULL);
    ck_assert_str_eq(subsystem, "/sys/bus/gpio");
    free(subsystem);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, cs_and_pd_are_told_from_their_use, 1, 3);
    tcase_add_test(tests, a_lamp_that_goes_out_at_the_start_is_not_cs);
    tcase_add_test(tests, options_name_the_lines);
    tcase_add_test(tests, none_keeps_a_line_from_the_chip);
    tcase_add_loop_test(tests, a_line_has_one_holder, 1, 3);
    tcase_add_loop_test(tests, a_line_can_be_set_up_again, 1, 3);
    tcase_add_test(tests, bad_requests_are_refused);
    tcase_add_test(tests, int_n_can_be_polled);
    tcase_add_loop_test(tests, an_edge_of_int_n_ends_a_wait, 0, 8);
    tcase_add_test(tests, libgpiod_can_tell_that_it_is_a_gpio_chip);
}
