/* `eveline serve`, with a client of our own. */
#include "tests/support/driver.h"
#include "tests/support/shell.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

#define SEND(text) send_bytes(text, sizeof(text) - 1)

static int port;

static void send_bytes(const void *bytes, size_t size)
{
    ck_assert_int_eq(write(port, bytes, size), size);
}

static void receive(uint8_t *bytes, size_t size)
{
    for (ssize_t count; size; bytes += count, size -= count) {
        count = read(port, bytes, size);
        ck_assert_int_gt(count, 0);
    }
}

static void exchange(uint8_t *bytes, size_t size)
{
    send_bytes((uint8_t[]){'s', 0x80 + size - 1}, 2);
    send_bytes(bytes, size);
    SEND("u");
    receive(bytes, size);
}

static void connect_client(void)
{
    while ((port = open("port", O_RDWR | O_NOCTTY | O_CLOEXEC)) < 0)
        usleep(1000);
    driver_exchange = exchange;
}

static pid_t serve(const char *options)
{
    pid_t server = shell_start("eveline serve --headless --link port %s >path 2>notes", options);
    connect_client();
    ck_assert(driver_wake());
    return server;
}

START_TEST(one_client_paints)
{
    pid_t server = serve("--once --strict --png a.png");
    struct stat status;
    ck_assert(fstat(port, &status) == 0 && (status.st_mode & 0777) == 0600);
    shell_expect(0, "", "test \"$(cat path)\" = \"$(readlink port)\"");
    driver_paint(0x336699);
    close(port);
    ck_assert_int_eq(shell_stop(server, 0), 0);
    ck_assert_uint_eq(shell_pixel("a.png", 5, 5), 0x336699);
    ck_assert_int_eq(lstat("port", &status), -1);
}
END_TEST

/* As clients begin: whatever is unfinished is filled up, and whatever is unread is skipped. */
static void synchronize(void)
{
    SEND("@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@ue#");
    for (uint8_t echo = 0; echo != '#';)
        receive(&echo, 1);
}

START_TEST(the_chip_outlives_a_client_that_leaves_in_mid_command)
{
    pid_t server = serve("");
    driver_write(0, 0x12345678);
    for (int i = 0; i < 1000; i++)
        SEND("?");
    SEND("\xFF\0\0");
    close(port);
    usleep(_i * 100000);
    connect_client();
    synchronize();
    ck_assert_uint_eq(driver_read(0), 0x12345678);
    ck_assert_int_eq(shell_stop(server, SIGTERM), 128 + SIGTERM);
    ck_assert_int_eq(access("port", F_OK), -1);
}
END_TEST

START_TEST(a_client_that_reads_late_loses_nothing)
{
    enum {
        QUESTIONS = 2000
    };
    pid_t server = serve("--once");
    for (int i = 0; i < QUESTIONS; i++)
        SEND("?");
    usleep(50000);
    for (int i = 0; i < QUESTIONS; i++) {
        uint8_t status[80];
        receive(status, sizeof status);
        ck_assert(status[0] == '[' && status[79] == ']');
    }
    close(port);
    ck_assert_int_eq(shell_stop(server, 0), 0);
}
END_TEST

START_TEST(the_chip_runs_while_the_client_sleeps)
{
    pid_t server = serve("");
    uint32_t clock = driver_read(AT_CLOCK);
    usleep(50000);
    ck_assert_uint_ge(driver_read(AT_CLOCK) - clock, 49 * CLOCKS_A_MS);
    shell_stop(server, SIGTERM);
}
END_TEST

START_TEST(a_pin_can_be_pd_n_and_the_mode_matters)
{
    pid_t server = serve("--pd-pin b");
    SEND("a\0m\1");
    ck_assert_uint_eq(driver_read(AT_ID), 0);
    shell_expect(0, "needs mode 0", "cat notes");
    SEND("m\0");
    ck_assert_uint_eq(driver_read(AT_ID), CHIP_ID);
    SEND("b\0b\1");
    ck_assert_uint_eq(driver_read(AT_ID), 0);
    shell_stop(server, SIGTERM);
}
END_TEST

START_TEST(bad_usage_is_refused_and_nothing_is_lost)
{
    shell_write("port", "precious");
    shell_expect(2, "--link port", "eveline serve --headless --link port");
    shell_expect(0, "precious", "cat port");
    shell_expect(2, "CS, A or B", "eveline serve --pd-pin 24");
    shell_expect(2, "share a pin", "eveline serve --pd-pin CS");
    shell_expect(2, "no input", "eveline serve --int-pin A");
    shell_expect(2, "client", "eveline serve client.py");
    shell_expect(
        0, "/dev/pts/",
        "ln -s /dev/pts/987654 old && eveline serve --headless --link old --duration 10ms");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_test(tests, one_client_paints);
    tcase_add_loop_test(tests, the_chip_outlives_a_client_that_leaves_in_mid_command, 0, 2);
    tcase_add_test(tests, a_client_that_reads_late_loses_nothing);
    tcase_add_test(tests, the_chip_runs_while_the_client_sleeps);
    tcase_add_test(tests, a_pin_can_be_pd_n_and_the_mode_matters);
    tcase_add_test(tests, bad_usage_is_refused_and_nothing_is_lost);
}
