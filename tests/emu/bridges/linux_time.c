/* A program's sleeps and clocks. The long waits here would run into the time-out if they were
 * real. */
#include "tests/emu/bridges/linux.h"

#include <poll.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/select.h>
#include <sys/time.h>
#include <sys/timerfd.h>
#include <threads.h>
#include <time.h>

enum {
    LONG_S = 600,
    MILLION = 1000000,
    SLACK_US = 100
};

static struct timespec after(clockid_t id, int milliseconds)
{
    struct timespec time;
    clock_gettime(id, &time);
    int64_t nanoseconds = time.tv_nsec + (int64_t)milliseconds * MILLION;
    return (struct timespec){time.tv_sec + nanoseconds / 1000000000, nanoseconds % 1000000000};
}

static int sleep_by(int means)
{
    struct timespec length = {LONG_S}, until = after(CLOCK_MONOTONIC, LONG_S * 1000);
    sem_t semaphore;
    switch (means) {
    case 0:
        return (int)sleep(LONG_S);
    case 1:
        return usleep(LONG_S * MILLION);
    case 2:
        return nanosleep(&length, NULL);
    case 3:
        return clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
    case 4:
        return thrd_sleep(&length, NULL);
    case 5:
        return poll(NULL, 0, LONG_S * 1000);
    case 6:
        sem_init(&semaphore, 0, 0);
        return sem_clockwait(&semaphore, CLOCK_MONOTONIC, &until) == 0 || errno != ETIMEDOUT;
    default:
        return select(0, NULL, NULL, NULL, &(struct timeval){LONG_S});
    }
}

START_TEST(a_sleep_moves_the_chip_and_every_clock)
{
    linux_wake();
    struct timeval day, next_day;
    struct timespec utc;
    gettimeofday(&day, NULL);
    uint32_t clock = driver_read(AT_CLOCK);
    int64_t before = linux_micros();
    ck_assert_int_eq(sleep_by(_i), 0);
    ck_assert_uint_lt(linux_micros() - before - (int64_t)LONG_S * MILLION, SLACK_US);
    uint32_t expected = (uint32_t)(UINT64_C(1000) * LONG_S * CLOCKS_A_MS);
    ck_assert_uint_lt(driver_read(AT_CLOCK) - clock - expected, CLOCKS_A_MS);
    gettimeofday(&next_day, NULL);
    ck_assert_int_eq(timespec_get(&utc, TIME_UTC), TIME_UTC);
    ck_assert_uint_le(next_day.tv_sec - day.tv_sec - LONG_S, 1);
    ck_assert_uint_le(utc.tv_sec - next_day.tv_sec, 1);
    ck_assert_uint_le(time(NULL) - next_day.tv_sec, 1);
}
END_TEST

START_TEST(a_loop_on_the_clock_is_a_delay)
{
    linux_wake();
    uint32_t clock = driver_read(AT_CLOCK);
    for (int64_t end = linux_micros() + MILLION; linux_micros() < end;) {
    }
    ck_assert_uint_eq((driver_read(AT_CLOCK) - clock) / CLOCKS_A_MS, 1000);
}
END_TEST

START_TEST(bad_times_are_refused)
{
    linux_open();
    assert_fails(nanosleep(&(struct timespec){0, 1000000000}, NULL), EINVAL);
    assert_fails(nanosleep(&(struct timespec){-1}, NULL), EINVAL);
    ck_assert_int_eq(clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &(struct timespec){1}, NULL),
                     0);
}
END_TEST

static int time_out_by(int means, const struct timespec *real, const struct timespec *steady)
{
    static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
    static pthread_cond_t condition = PTHREAD_COND_INITIALIZER;
    sem_t semaphore;
    int ends[2];
    ck_assert(!sem_init(&semaphore, 0, 0) && !pipe(ends) && !pthread_mutex_lock(&mutex));
    switch (means) {
    case 0:
        return pthread_cond_timedwait(&condition, &mutex, real);
    case 1:
        return pthread_cond_clockwait(&condition, &mutex, CLOCK_MONOTONIC, steady);
    case 2:
        return pthread_mutex_timedlock(&mutex, real);
    case 3:
        return pthread_mutex_clocklock(&mutex, CLOCK_MONOTONIC, steady);
    case 4:
        return sem_timedwait(&semaphore, real) ? errno : 0;
    case 5:
        return sem_clockwait(&semaphore, CLOCK_MONOTONIC, steady) ? errno : 0;
    default:
        return poll(&(struct pollfd){ends[0], POLLIN}, 1, 20) ? 0 : ETIMEDOUT;
    }
}

START_TEST(a_time_out_expires_although_the_clock_is_ahead)
{
    linux_open();
    sleep(LONG_S);
    int64_t before = linux_micros();
    struct timespec real = after(CLOCK_REALTIME, 20), steady = after(CLOCK_MONOTONIC, 20);
    ck_assert_int_eq(time_out_by(_i, &real, &steady), ETIMEDOUT);
    ck_assert_uint_lt(linux_micros() - before - 20000, SLACK_US);
}
END_TEST

START_TEST(a_timer_expires_although_the_clock_is_ahead)
{
    linux_open();
    sleep(LONG_S);
    int timer = timerfd_create(CLOCK_MONOTONIC, 0);
    struct itimerspec setting = {.it_value = after(CLOCK_MONOTONIC, 20)};
    ck_assert_int_eq(timerfd_settime(timer, TFD_TIMER_ABSTIME, &setting, NULL), 0);
    uint64_t count = 0;
    ck_assert_int_eq(read(timer, &count, sizeof count), sizeof count);
    ck_assert_uint_eq(count, 1);
}
END_TEST

static atomic_int ticks;

static void *tick_each_minute(void *unused)
{
    for (int i = 0; i < 10; i++) {
        sleep(60);
        ticks++;
    }
    return unused;
}

START_TEST(threads_sleep_side_by_side)
{
    linux_open();
    int64_t before = linux_micros();
    pthread_t thread;
    ck_assert_int_eq(pthread_create(&thread, NULL, tick_each_minute, NULL), 0);
    sleep(330);
    ck_assert_int_eq(ticks, 5);
    pthread_join(thread, NULL);
    ck_assert_int_eq((linux_micros() - before) / MILLION / 30, LONG_S / 30);
}
END_TEST

static void *spin(void *unused)
{
    while (!ticks) {
    }
    return unused;
}

START_TEST(a_sleep_ends_beside_a_thread_that_never_blocks)
{
    linux_open();
    pthread_t thread;
    ck_assert_int_eq(pthread_create(&thread, NULL, spin, NULL), 0);
    int64_t before = linux_micros();
    usleep(30000);
    ck_assert_int_ge(linux_micros() - before, 30000);
    ticks = 1;
    pthread_join(thread, NULL);
}
END_TEST

static atomic_int answers;

static void ask_the_chip(int number)
{
    (void)number;
    uint8_t bytes[5] = {0x30, 0x20};
    struct spi_ioc_transfer t = {(uintptr_t)bytes, (uintptr_t)bytes, sizeof bytes};
    ioctl(spi, SPI_IOC_MESSAGE(1), &t); // NOLINT(bugprone-signal-handler): a plain system call
    answers += bytes[4] == CHIP_ID;
    ticks++;
}

START_TEST(a_handler_may_use_the_chip_and_cuts_a_sleep_short)
{
    struct sigaction action = {.sa_handler = ask_the_chip, .sa_flags = SA_NODEFER};
    signal(SIGVTALRM, ask_the_chip);
    linux_wake();
    if (_i >= 1)
        ck_assert(signal(SIGVTALRM, ask_the_chip) == ask_the_chip);
    if (_i == 2)
        sigaction(SIGVTALRM, &action, NULL);
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){{0, 1000}, {0, 1000}}, NULL);
    while (ticks < 10)
        driver_read(AT_ID);
    ck_assert_uint_gt(sleep(1000 * MILLION), 0);
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){0}, NULL);
    ck_assert_int_eq(answers, ticks);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_sleep_moves_the_chip_and_every_clock, 0, 8);
    tcase_add_test(tests, a_loop_on_the_clock_is_a_delay);
    tcase_add_test(tests, bad_times_are_refused);
    tcase_add_loop_test(tests, a_time_out_expires_although_the_clock_is_ahead, 0, 7);
    tcase_add_test(tests, a_timer_expires_although_the_clock_is_ahead);
    tcase_add_test(tests, threads_sleep_side_by_side);
    tcase_add_test(tests, a_sleep_ends_beside_a_thread_that_never_blocks);
    tcase_add_loop_test(tests, a_handler_may_use_the_chip_and_cuts_a_sleep_short, 0, 3);
}
