/* The stand-in library. This runs twice: alone, in real time, and headless, in virtual time. */
#include "tests/emu/bridges/stand_in.h"
#include "tests/support/suite.h"

#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

#define FT812 stand_in_defaults(BT8XXEMU_EmulatorFT812)
#define AWAIT(condition)                                                                           \
    while (!(condition))                                                                           \
    usleep(1000)

static char logged[4096];
static atomic_int log_type = -1, closes, dark_calls, frames, changes, swaps, enough;
static _Atomic uint32_t pixel, width;

static void on_log(void *sender, void *user, BT8XXEMU_LogType type, const char *text)
{
    (void)sender, (void)user;
    snprintf(logged, sizeof logged, "%s", text);
    log_type = (int)type;
}

static void on_close(void *sender, void *user)
{
    closes++;
    if (user)
        BT8XXEMU_destroy(sender);
}

static int on_frame(void *sender, void *user, int lit, const argb8888 *pixels, uint32_t w,
                    uint32_t h, BT8XXEMU_FrameFlags flags)
{
    (void)sender, (void)user;
    dark_calls += !lit;
    changes += (flags & BT8XXEMU_FrameBufferChanged) != 0;
    swaps += (flags & BT8XXEMU_FrameSwap) != 0;
    width = w;
    frames += lit;
    pixel = lit ? pixels[w * h - 1] : 0;
    return !enough;
}

static const struct {
    BT8XXEMU_EmulatorMode mode;
    uint32_t id_address;
} parts[] = {{BT8XXEMU_EmulatorFT800, 0x102400}, {BT8XXEMU_EmulatorFT801, 0x102400},
             {BT8XXEMU_EmulatorFT810, AT_ID},    {BT8XXEMU_EmulatorFT811, AT_ID},
             {BT8XXEMU_EmulatorFT812, AT_ID},    {BT8XXEMU_EmulatorFT813, AT_ID},
             {BT8XXEMU_EmulatorBT880, AT_ID},    {BT8XXEMU_EmulatorBT881, AT_ID},
             {BT8XXEMU_EmulatorBT882, AT_ID},    {BT8XXEMU_EmulatorBT883, AT_ID}};

START_TEST(each_part_starts_awake_and_afresh)
{
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        ck_assert(stand_in_run(stand_in_defaults(parts[i].mode)));
        ck_assert_uint_eq(driver_read(parts[i].id_address), CHIP_ID);
        ck_assert_uint_eq(driver_read(0xC0000) >> 8 & 0xFF, parts[i].mode & 0xFF);
        ck_assert_uint_eq(driver_read(16), 0);
        driver_write(16, 1);
        ck_assert(BT8XXEMU_isRunning(emulator));
        BT8XXEMU_stop(emulator);
        ck_assert(!BT8XXEMU_isRunning(emulator));
        ck_assert_uint_eq(driver_read(parts[i].id_address), 0);
        BT8XXEMU_destroy(emulator);
    }
}
END_TEST

START_TEST(what_cannot_be_met_is_refused)
{
    static const char *const reasons[] = {"BT817", "flash", "missing.rom"};
    BT8XXEMU_EmulatorParameters p = FT812;
    p.Log = on_log;
    p.Mode = _i == 0 ? BT8XXEMU_EmulatorBT817 : p.Mode;
    p.Flash = _i == 1 ? &p : NULL;
    snprintf(p.RomFilePath, sizeof p.RomFilePath, "%s", _i == 2 ? "missing.rom" : "");
    ck_assert(!stand_in_run(p));
    ck_assert(log_type == BT8XXEMU_LogError && strstr(logged, reasons[_i]));
    ck_assert_uint_eq(driver_read(AT_ID), 0);
    BT8XXEMU_destroy(emulator);
    ck_assert(stand_in_run(FT812));
}
END_TEST

START_TEST(flash_and_other_versions_are_refused)
{
    BT8XXEMU_FlashParameters flash;
    BT8XXEMU_Flash_defaults(BT8XXEMU_VERSION_API, &flash);
    flash.Log = on_log;
    ck_assert_ptr_null(BT8XXEMU_Flash_create(BT8XXEMU_VERSION_API, &flash));
    ck_assert_ptr_nonnull(strstr(logged, "flash"));
    BT8XXEMU_EmulatorParameters p = FT812;
    emulator = &p;
    BT8XXEMU_run(BT8XXEMU_VERSION_API - 1, &emulator, &p);
    ck_assert_ptr_null(emulator);
}
END_TEST

START_TEST(a_sleep_passes_for_each_chip)
{
    BT8XXEMU_Emulator *both[2];
    uint32_t clocks[2];
    for (int i = 0; i < 2; i++) {
        ck_assert(stand_in_run(FT812));
        both[i] = emulator;
        driver_write(0, i + 1);
        clocks[i] = driver_read(AT_CLOCK);
    }
    usleep(50000);
    for (int i = 0; i < 2; i++) {
        emulator = both[i];
        ck_assert_uint_ge(driver_read(AT_CLOCK) - clocks[i], 49 * CLOCKS_A_MS);
        ck_assert_uint_eq(driver_read(0), i + 1);
    }
}
END_TEST

START_TEST(graphics_gets_frames_that_the_backlight_dims)
{
    BT8XXEMU_EmulatorParameters p = FT812;
    p.Graphics = on_frame;
    ck_assert(stand_in_run(p));
    AWAIT(dark_calls);
    driver_paint(0x204060);
    AWAIT(pixel == 0xFF204060);
    ck_assert(width == 480 && swaps >= 1);
    int changed = changes, until = frames + 3;
    AWAIT(frames >= until);
    ck_assert_int_eq(changes, changed);
    driver_write(AT_PWM_DUTY, 64);
    AWAIT(pixel == 0xFF102030);
    ck_assert(!BT8XXEMU_setFlag(emulator, BT8XXEMU_EmulatorEnableRegPwmDutyEmulation, 0));
    AWAIT(pixel == 0xFF204060);
    ck_assert_int_eq(changes, changed + 2);
    if (getenv("EVELINE_HEADLESS")) {
        int missed = (int)driver_read(AT_FRAMES) - frames;
        sleep(1);
        ck_assert_int_le(abs((int)driver_read(AT_FRAMES) - frames - missed), 1);
    }
}
END_TEST

START_TEST(graphics_can_end_it_and_close_can_destroy_it)
{
    BT8XXEMU_EmulatorParameters p = FT812;
    p.Graphics = on_frame;
    p.Close = on_close;
    p.UserContext = _i ? &p : NULL;
    ck_assert(stand_in_run(p));
    enough = true;
    AWAIT(closes);
    if (!_i) {
        ck_assert(!BT8XXEMU_isRunning(emulator));
        BT8XXEMU_destroy(emulator);
    }
    ck_assert(stand_in_run(FT812));
    usleep(50000);
    ck_assert_int_eq(closes, 1);
}
END_TEST

START_TEST(log_hears_of_a_mistake_before_stop_returns)
{
    BT8XXEMU_EmulatorParameters p = FT812;
    p.Log = on_log;
    p.Close = on_close;
    ck_assert(stand_in_run(p));
    driver_write(AT_CMDB_WRITE, 0xFFFFFFEE);
    BT8XXEMU_stop(emulator);
    ck_assert_int_eq(log_type, BT8XXEMU_LogError);
    ck_assert_ptr_nonnull(strstr(logged, "error[unknown-command]"));
    ck_assert_int_eq(closes, 0);
}
END_TEST

START_TEST(touches_and_interrupts_arrive)
{
    ck_assert(stand_in_run(FT812));
    ck_assert(!BT8XXEMU_hasInterrupt(emulator));
    driver_await_swap();
    while (!BT8XXEMU_hasInterrupt(emulator)) {
    }
    BT8XXEMU_touchSetXY(emulator, 0, 100, 50, 321);
    AWAIT(driver_read(AT_TOUCH_XY) == (100 << 16 | 50));
    ck_assert_uint_eq(driver_read(AT_TOUCH_RZ), 321);
    BT8XXEMU_touchResetXY(emulator, 0);
    AWAIT(driver_read(AT_TOUCH_XY) == 0x80008000);
}
END_TEST

static void paint_and_return(void *sender, void *user)
{
    *(bool *)user = sender == emulator && BT8XXEMU_isRunning(sender);
    driver_paint(0x00FF00);
}

START_TEST(run_returns_after_main_with_its_last_frame_shown)
{
    bool ran = false;
    BT8XXEMU_EmulatorParameters p = FT812;
    p.Main = paint_and_return;
    p.Graphics = on_frame;
    p.UserContext = &ran;
    ck_assert(stand_in_run(p));
    ck_assert(ran && !BT8XXEMU_isRunning(emulator));
    ck_assert_uint_eq(pixel, 0xFF00FF00);
    BT8XXEMU_destroy(emulator);
}
END_TEST

static sem_t started;

static void poll_until_stopped(void *sender, void *user)
{
    (void)user;
    sem_post(&started);
    while (BT8XXEMU_isRunning(sender))
        driver_read(AT_ID);
}

static void *run_with_main(void *unused)
{
    BT8XXEMU_EmulatorParameters p = FT812;
    p.Main = poll_until_stopped;
    stand_in_run(p);
    return unused;
}

START_TEST(another_thread_can_stop_main)
{
    pthread_t thread;
    ck_assert(!sem_init(&started, 0, 0) && !pthread_create(&thread, NULL, run_with_main, NULL));
    sem_wait(&started);
    ck_assert(BT8XXEMU_isRunning(emulator));
    BT8XXEMU_stop(emulator);
    ck_assert_int_eq(pthread_join(thread, NULL), 0);
    BT8XXEMU_destroy(emulator);
}
END_TEST

static void count_sleep(void *sender, void *user, int milliseconds)
{
    (void)sender;
    *(int *)user += milliseconds;
}

START_TEST(traffic_is_paid_for_in_real_time_only)
{
    static uint8_t ten_ms[12500] = {0x80};
    int slept = 0;
    BT8XXEMU_EmulatorParameters p = FT812;
    p.MCUSleep = count_sleep;
    p.UserContext = &slept;
    ck_assert(stand_in_run(p));
    driver_exchange(ten_ms, sizeof ten_ms);
    ck_assert_int_eq(slept, getenv("EVELINE_HEADLESS") ? 0 : 10);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, each_part_starts_awake_and_afresh);
    tcase_add_loop_test(tests, what_cannot_be_met_is_refused, 0, 3);
    tcase_add_test(tests, flash_and_other_versions_are_refused);
    tcase_add_test(tests, a_sleep_passes_for_each_chip);
    tcase_add_test(tests, graphics_gets_frames_that_the_backlight_dims);
    tcase_add_loop_test(tests, graphics_can_end_it_and_close_can_destroy_it, 0, 2);
    tcase_add_test(tests, log_hears_of_a_mistake_before_stop_returns);
    tcase_add_test(tests, touches_and_interrupts_arrive);
    tcase_add_test(tests, run_returns_after_main_with_its_last_frame_shown);
    tcase_add_test(tests, another_thread_can_stop_main);
    tcase_add_test(tests, traffic_is_paid_for_in_real_time_only);
}
