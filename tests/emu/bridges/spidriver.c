/* The SPIDriver's protocol, on a device that answers each byte with the next in the alphabet. */
#include "emu/serial/spidriver.h"
#include "tests/support/suite.h"

#include <stdio.h>

#define TALK(text) talk(text, sizeof(text) - 1)

static spidriver adapter;
static char wires[256]; /* what happened on them: "c" for CS falling, "C" for it rising */

static void drive(void *user, spidriver_pin pin, bool high)
{
    (void)user;
    wires[strlen(wires)] = (high ? "CAB" : "cab")[pin];
}

static void transfer(void *user, unsigned mode, const uint8_t *mosi, uint8_t *miso, size_t size)
{
    (void)user, (void)mode;
    memcpy(wires + strlen(wires), mosi, size);
    for (size_t i = 0; i < size; i++)
        miso[i] = mosi[i] + 1;
}

static uint32_t uptime(void *user)
{
    (void)user;
    return UINT32_MAX;
}

static void plug_in(void)
{
    memset(wires, 0, sizeof wires);
    spidriver_init(&adapter, (spidriver_target){drive, transfer, uptime});
}

static const char *talk(const char *bytes, size_t size)
{
    static uint8_t replies[256];
    size_t length = 0;
    for (size_t i = 0; i < size; i++)
        length += spidriver_take(&adapter, bytes[i], replies + length);
    replies[length] = 0;
    return (const char *)replies;
}

START_TEST(only_echoes_and_reads_are_answered)
{
    ck_assert_str_eq(TALK("@@e?s\xC1xy\x82stuuee"), "?tuve");
    ck_assert_str_eq(wires, "cxystuC");
}
END_TEST

START_TEST(pins_float_high_until_the_next_use)
{
    TALK("a\2b\1x");
    ck_assert_str_eq(wires, "aBCAB");
    TALK("\xC0.");
    ck_assert_str_eq(wires, "aBCABCaB.");
}
END_TEST

/* 29B1 is the published check value of CRC-16/CCITT-FALSE, for "123456789". */
START_TEST(the_status_has_the_pins_the_mode_and_a_crc_of_both_directions)
{
    char expected[SPIDRIVER_MAX_REPLY + 1];
    snprintf(expected, sizeof expected, "%-79s]",
             "[spidriver2 EVELINE0 4294967295 5.000 0 25.0 1 0 0 29b1 3");
    TALK("sb\0m\3\xC6"
         "1234567\x80"
         "8");
    ck_assert_str_eq(TALK("?"), expected);
}
END_TEST

START_TEST(an_abandoned_command_does_nothing)
{
    TALK("\xC3xy");
    spidriver_abandon(&adapter);
    ck_assert_str_eq(TALK("e!"), "!");
    ck_assert_str_eq(wires, "");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, plug_in, NULL);
    tcase_add_test(tests, only_echoes_and_reads_are_answered);
    tcase_add_test(tests, pins_float_high_until_the_next_use);
    tcase_add_test(tests, the_status_has_the_pins_the_mode_and_a_crc_of_both_directions);
    tcase_add_test(tests, an_abandoned_command_does_nothing);
}
