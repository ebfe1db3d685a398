/* /dev/spidev0.0 with the controller's own chip select. */
#include "tests/emu/bridges/linux.h"

#include <stdio.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <sys/wait.h>

static const uint8_t read_id[] = {0x30, 0x20, 0x00, 0x00};

static int set_word(unsigned long request, uint32_t value)
{
    return ioctl(spi, request, &value);
}

static int set_byte(unsigned long request, uint8_t value)
{
    return ioctl(spi, request, &value);
}

static int get_byte(unsigned long request)
{
    uint8_t bytes[2] = {0xEE, 0xEE};
    ck_assert_int_eq(ioctl(spi, request, bytes), 0);
    ck_assert_uint_eq(bytes[1], 0xEE);
    return bytes[0];
}

START_TEST(a_message_is_one_transaction_unless_cs_changes)
{
    linux_wake();
    uint8_t id = 0;
    struct spi_ioc_transfer parts[] = {{.tx_buf = (uintptr_t)read_id, .len = 4, .cs_change = _i},
                                       {.rx_buf = (uintptr_t)&id, .len = 1}};
    ck_assert_int_eq(ioctl(spi, SPI_IOC_MESSAGE(2), parts), 5);
    ck_assert_uint_eq(id, _i ? 0 : CHIP_ID);
}
END_TEST

START_TEST(cs_change_on_the_last_transfer_keeps_the_chip_selected)
{
    linux_wake();
    struct spi_ioc_transfer head = {.tx_buf = (uintptr_t)read_id, .len = 4, .cs_change = 1};
    uint8_t id = 0;
    ck_assert_int_eq(ioctl(spi, SPI_IOC_MESSAGE(1), &head), 4);
    ck_assert_int_eq(read(spi, &id, 1), 1);
    ck_assert_uint_eq(id, CHIP_ID);
    ck_assert_uint_eq(driver_read(AT_ID), CHIP_ID);
}
END_TEST

START_TEST(each_write_is_a_transaction_on_any_copy_of_the_descriptor)
{
    linux_wake();
    int copy = _i == 0 ? dup(spi) : _i == 1 ? dup2(spi, 77) : fcntl(spi, F_DUPFD_CLOEXEC, 50);
    struct iovec parts[] = {{"\x80\0\1B", 4}, {"\x80\0\2C", 4}};
    ck_assert_int_eq(write(copy, "\x80\0\0A", 4), 4);
    ck_assert_int_eq(writev(copy, parts, 2), 8);
    FILE *stream = fdopen(copy, "w");
    ck_assert_uint_eq(fwrite("\x80\0\3D", 1, 4, stream), 4);
    ck_assert_int_eq(fclose(stream), 0);
    ck_assert_uint_eq(driver_read(0), 0x44434241);
}
END_TEST

START_TEST(a_number_that_is_reused_behind_our_back_is_the_new_files)
{
    linux_open();
    int ends[2];
    char heard = 0;
    ck_assert_int_eq(pipe(ends), 0);
    ck_assert_int_eq(close_range(spi, spi, 0), 0);
    ck_assert_int_eq(fcntl(ends[1], F_DUPFD, spi), spi);
    ck_assert_int_eq(write(spi, "x", 1), 1);
    ck_assert_int_eq(read(ends[0], &heard, 1), 1);
    ck_assert_int_eq(heard, 'x');
    ck_assert_int_eq(close_range(spi, spi, 0), 0);
    ck_assert_int_eq(open("/dev/spidev0.0", O_RDWR), spi);
    ck_assert_int_eq(close_range(spi, spi, 0), 0);
    ck_assert_int_eq(open("/dev/null", O_RDWR), spi);
    ck_assert_int_eq(read(spi, &heard, 1), 0);
}
END_TEST

START_TEST(settings_read_back)
{
    linux_open();
    uint32_t word;
    ck_assert_int_eq(set_word(SPI_IOC_WR_MODE32, SPI_MODE_3 | SPI_RX_QUAD), 0);
    ck_assert_int_eq(set_byte(SPI_IOC_WR_LSB_FIRST, 1), 0);
    ck_assert_int_eq(ioctl(spi, SPI_IOC_RD_MODE32, &word), 0);
    ck_assert_uint_eq(word, SPI_MODE_3 | SPI_RX_QUAD | SPI_LSB_FIRST);
    ck_assert_int_eq(get_byte(SPI_IOC_RD_MODE), SPI_MODE_3 | SPI_LSB_FIRST);
    ck_assert_int_eq(get_byte(SPI_IOC_RD_LSB_FIRST), 1);
    ck_assert_int_eq(set_byte(SPI_IOC_WR_BITS_PER_WORD, 0), 0);
    ck_assert_int_eq(get_byte(SPI_IOC_RD_BITS_PER_WORD), 8);
    ck_assert_int_eq(set_word(SPI_IOC_WR_MAX_SPEED_HZ, 123456), 0);
    ck_assert_int_eq(ioctl(spi, (int)SPI_IOC_RD_MAX_SPEED_HZ, &word), 0);
    ck_assert_uint_eq(word, 123456);
}
END_TEST

START_TEST(what_the_kernel_refuses_is_refused)
{
    linux_open();
    struct spi_ioc_transfer wide = {.tx_buf = (uintptr_t)read_id, .len = 4, .tx_nbits = 4};
    assert_fails(ioctl(spi, SPI_IOC_MESSAGE(1), &wide), EINVAL);
    assert_fails(ioctl(spi, _IOW(SPI_IOC_MAGIC, 0, char[5]), &wide), EINVAL);
    assert_fails(ioctl(spi, SPI_IOC_MESSAGE(1), NULL), EFAULT);
    assert_fails(set_word(SPI_IOC_WR_MAX_SPEED_HZ, 0), EINVAL);
    assert_fails(set_word(SPI_IOC_WR_MODE32, SPI_TX_DUAL | SPI_TX_QUAD), EINVAL);
    assert_fails(set_byte(SPI_IOC_WR_MODE, SPI_LOOP), EINVAL);
    assert_fails(set_byte(SPI_IOC_WR_BITS_PER_WORD, 9), EINVAL);
    assert_fails(set_byte(_IOR(SPI_IOC_MAGIC, 9, uint8_t), 0), ENOTTY);
    assert_fails(write(open("/dev/spidev0.0", O_RDONLY), "x", 1), EBADF);
    assert_fails(read(open("/dev/spidev0.0", O_WRONLY), &wide, 1), EBADF);
    ck_assert_int_eq(ioctl(spi, SPI_IOC_MESSAGE(0), NULL), 0);
}
END_TEST

START_TEST(speeds_and_delays_take_their_time)
{
    linux_wake();
    ck_assert_int_eq(set_word(SPI_IOC_WR_MAX_SPEED_HZ, 1000000), 0);
    struct spi_ioc_transfer parts[] = {{.len = 1000},
                                       {.len = 1000, .speed_hz = 8000000, .delay_usecs = 500},
                                       {.len = 3, .word_delay_usecs = 100}};
    int64_t before = linux_micros();
    ck_assert_int_eq(ioctl(spi, SPI_IOC_MESSAGE(3), parts), 2003);
    int64_t overhead = linux_micros() - before - (8000 + 1000 + 500 + 24 + 200);
    ck_assert(overhead >= 0 && overhead < 20);
}
END_TEST

static const struct {
    uint8_t mode;
    const char *note;
} wrong_modes[] = {{SPI_MODE_1, "needs mode 0"},
                   {SPI_MODE_2, "needs mode 0"},
                   {SPI_NO_CS, "--cs-pin"},
                   {SPI_CS_HIGH, "--cs-pin"},
                   {SPI_LSB_FIRST, "most significant"}};

START_TEST(a_wrong_mode_fails_and_is_explained)
{
    linux_wake();
    ck_assert_int_eq(set_byte(SPI_IOC_WR_MODE, wrong_modes[_i].mode), 0);
    driver_write(0, 1);
    ck_assert_uint_ne(driver_read(AT_ID), CHIP_ID);
    ck_assert(linux_noted(wrong_modes[_i].note));
}
END_TEST

START_TEST(a_long_message_passes_with_a_note)
{
    linux_wake();
    static uint8_t bytes[4097] = {0x80, [4096] = 0x5A};
    ck_assert_int_eq(write(spi, bytes, sizeof bytes - 1), sizeof bytes - 1);
    ck_assert(!linux_noted("bufsiz"));
    ck_assert_int_eq(write(spi, bytes, sizeof bytes), sizeof bytes);
    ck_assert(linux_noted("bufsiz"));
    ck_assert_uint_eq(driver_read(4093) & 0xFF, 0x5A);
}
END_TEST

START_TEST(a_second_device_has_no_chip)
{
    linux_wake();
    int first = spi;
    spi = open("/dev/spidev0.1", O_RDWR);
    ck_assert_uint_eq(driver_read(AT_ID), 0);
    ck_assert(linux_noted("nothing is on /dev/spidev0.1"));
    ck_assert_int_eq(close(first), 0);
    spi = openat(AT_FDCWD, "/dev//spidev0.0", O_RDWR);
    ck_assert_uint_eq(driver_read(AT_ID), CHIP_ID);
}
END_TEST

START_TEST(the_devices_can_be_looked_for)
{
    struct stat status;
    ck_assert(stat("/dev/spidev1.2", &status) == 0 && S_ISCHR(status.st_mode));
    ck_assert(fstatat(AT_FDCWD, "/dev/spidev0.0", &status, 0) == 0 && S_ISCHR(status.st_mode));
    ck_assert_int_eq(access("/dev/spidev0.0", R_OK | W_OK), 0);
    ck_assert_int_eq(faccessat(AT_FDCWD, "/dev/spidev0.0", W_OK, 0), 0);
    assert_fails(access("/dev/spidev0.0x", F_OK), ENOENT);
    assert_fails(open("/dev/gpiochip99", O_RDWR), ENOENT);
}
END_TEST

START_TEST(a_forked_child_is_told_that_it_has_no_chip)
{
    linux_wake();
    pid_t child = fork();
    if (!child)
        _exit(write(spi, "\x80\0\0A", 4) == -1 && errno == EIO && usleep(1) == 0 ? 0 : 1);
    int status;
    ck_assert_int_eq(waitpid(child, &status, 0), child);
    ck_assert_int_eq(status, 0);
    ck_assert(linux_noted("fork()"));
    ck_assert_uint_eq(driver_read(AT_ID), CHIP_ID);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_message_is_one_transaction_unless_cs_changes, 0, 2);
    tcase_add_test(tests, cs_change_on_the_last_transfer_keeps_the_chip_selected);
    tcase_add_loop_test(tests, each_write_is_a_transaction_on_any_copy_of_the_descriptor, 0, 3);
    tcase_add_test(tests, a_number_that_is_reused_behind_our_back_is_the_new_files);
    tcase_add_test(tests, settings_read_back);
    tcase_add_test(tests, what_the_kernel_refuses_is_refused);
    tcase_add_test(tests, speeds_and_delays_take_their_time);
    tcase_add_loop_test(tests, a_wrong_mode_fails_and_is_explained, 0,
                        sizeof wrong_modes / sizeof *wrong_modes);
    tcase_add_test(tests, a_long_message_passes_with_a_note);
    tcase_add_test(tests, a_second_device_has_no_chip);
    tcase_add_test(tests, the_devices_can_be_looked_for);
    tcase_add_test(tests, a_forked_child_is_told_that_it_has_no_chip);
}
