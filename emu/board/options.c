#include "emu/board/options.h"

#include "emu/board/report.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const char *suffix;
    uint64_t factor;
} unit;

/* The first unit of each has the factor 1. */
typedef struct {
    const char *expected;
    uint64_t most;
    unit units[7];
} quantity;

static const quantity a_time = {
    "a time above zero with its unit, such as 500ms, 2.5s or 10min",
    INT64_MAX,
    {{"ns", 1},
     {"us", 1000},
     {"ms", 1000000},
     {"s", 1000000000},
     {"min", 60000000000},
     {"h", 3600000000000}},
};
static const quantity a_rate = {
    "a frequency such as 8000000, 400kHz or 30MHz",
    UINT32_MAX,
    {{"Hz", 1}, {"", 1}, {"k", 1000}, {"kHz", 1000}, {"M", 1000000}, {"MHz", 1000000}},
};
static const quantity a_seed = {"a whole number from 1 to 4294967295", UINT32_MAX, {{"", 1}}};

typedef struct {
    const char *name;
    const char *value;      /* its name in the help; NULL for a flag */
    const quantity *number; /* NULL for a flag or a string */
    size_t offset;
    const char *help;
} option;

#define AT(field) offsetof(run_options, field)
static const option table[] = {
    {"chip", "NAME", NULL, AT(chip), "the part to emulate, such as FT812 or BT881"},
    {"headless", NULL, NULL, AT(headless), "open no window, and run as fast as possible"},
    {"duration", "TIME", &a_time, AT(duration), "end after this much virtual time: 500ms, 2s"},
    {"png", "FILE", NULL, AT(png), "save the last frame, upright"},
    {"panel", NULL, NULL, AT(panel), "make --png show backlight, dither and wiring"},
    {"wav", "FILE", NULL, AT(wav), "save the sound of the whole run"},
    {"listing", "FILE", NULL, AT(listing), "save the last frame's display list, explained"},
    {"json", NULL, NULL, AT(json), "write the listing as JSON"},
    {"record", "FILE", NULL, AT(record), "save a trace, for 'eveline replay'"},
    {"script", "FILE", NULL, AT(script), "let a script act as the person at the screen"},
    {"update", NULL, NULL, AT(update), "let expect_frame write its pictures"},
    {"results", "DIR", NULL, AT(results), "where a failed expectation leaves its pictures"},
    {"strict", NULL, NULL, AT(strict), "fail the run on any diagnostic"},
    {"silence", "CODES", NULL, AT(silence), "ignore these diagnostics, with commas between"},
    {"rom", "FILE", NULL, AT(rom), "use the fonts read out of a real chip"},
    {"ram-noise", "SEED", &a_seed, AT(ram_noise), "start RAM_G with noise, as after a cold start"},
    {"spi-hz", "RATE", &a_rate, AT(spi_hz), "fix the SPI clock, such as 30MHz"},
    {"wiring", "N", NULL, AT(wiring), "wire the panel to suit this REG_SWIZZLE, 0 to 15"},
    {"always-lit", NULL, NULL, AT(always_lit),
     "fit a panel that ignores DISP and the backlight pin"},
    {"uncalibrated", NULL, NULL, AT(uncalibrated), "fit a touch panel that needs calibrating"},
    {"auto-calibrate", NULL, NULL, AT(auto_calibrate), "tap the dots of CMD_CALIBRATE"},
    {"kernels", "NAME", NULL, AT(kernels), "draw with scalar, sse2, avx2, avx512 or neon code"},
    {"cs-pin", "PIN", NULL, AT(cs_pin), "the firmware's pin or GPIO line for CS_N"},
    {"pd-pin", "PIN", NULL, AT(pd_pin), "the same for PD_N"},
    {"int-pin", "PIN", NULL, AT(int_pin), "the same for INT_N"},
    {"sd", "PATH", NULL, AT(sd), "give an Arduino an SD card with this folder or image"},
    {"eeprom", "FILE", NULL, AT(eeprom), "keep an Arduino's EEPROM here between runs"},
};

enum {
    OPTION_COUNT = sizeof table / sizeof *table,
    LABEL_SIZE = 40
};

/* Not with strtod(), since the firmware may have chosen a locale with a decimal comma. */
static bool parse_quantity(const quantity *q, const char *text, uint64_t *result)
{
    if (!isdigit((unsigned char)*text) && *text != '.')
        return false;
    uint64_t digits = 0, divisor = 0;
    for (; isdigit((unsigned char)*text) || (*text == '.' && !divisor); text++) {
        if (digits > UINT64_MAX / 10 - 1 || divisor > 100000)
            return false;
        digits = *text == '.' ? digits : digits * 10 + (uint64_t)(*text - '0');
        divisor = *text == '.' ? 1 : divisor * 10;
    }
    divisor += !divisor;
    text += *text == ' ';
    for (const unit *u = q->units; u->suffix; u++) {
        if (strcasecmp(text, u->suffix) != 0)
            continue;
        uint64_t whole = digits / divisor, fraction = digits % divisor * u->factor;
        if (whole > q->most / u->factor || fraction % divisor)
            return false;
        *result = whole * u->factor + fraction / divisor;
        return *result > 0 && *result <= q->most;
    }
    return false;
}

/* `label` is the option as the user spelt it. */
static bool store(run_options *options, const option *o, const char *label, const char *text)
{
    void *field = (char *)options + o->offset;
    if (!o->value) {
        *(bool *)field = strcmp(text, "0") != 0;
    } else if (!o->number) {
        *(const char **)field = text;
    } else if (!parse_quantity(o->number, text, field)) {
        report_error("%s needs %s, not '%s'", label, o->number->expected, text);
        return false;
    }
    return true;
}

static const option *find(const char *name, size_t length)
{
    for (const option *o = table; o < table + OPTION_COUNT; o++)
        if (strlen(o->name) == length && memcmp(o->name, name, length) == 0)
            return o;
    return NULL;
}

option_result options_take(run_options *options, int argc, char **argv, int *index)
{
    if (strncmp(argv[*index], "--", 2) != 0)
        return OPTION_UNKNOWN;
    const char *name = argv[*index] + 2;
    size_t length = strcspn(name, "=");
    const option *o = find(name, length);
    if (!o)
        return OPTION_UNKNOWN;
    ++*index;

    char label[LABEL_SIZE];
    snprintf(label, sizeof label, "--%s", o->name);
    const char *text = name[length] ? name + length + 1 : NULL;
    if (text && !o->value) {
        report_error("%s takes no value", label);
        return OPTION_BAD;
    }
    if (!o->value)
        text = "1";
    else if (!text && *index < argc && strncmp(argv[*index], "--", 2) != 0)
        text = argv[(*index)++];
    if (!text || !*text) {
        report_error("%s needs a value: %s %s", label, label, o->value);
        return OPTION_BAD;
    }
    return store(options, o, label, text) ? OPTION_TAKEN : OPTION_BAD;
}

option_help options_help_at(size_t index)
{
    if (index >= OPTION_COUNT)
        return (option_help){0};
    return (option_help){table[index].name, table[index].value, table[index].help};
}

static void name_variable(const option *o, char variable[LABEL_SIZE])
{
    snprintf(variable, LABEL_SIZE, "EVELINE_%s", o->name);
    for (char *c = variable; *c; c++)
        *c = *c == '-' ? '_' : (char)(*c >= 'a' ? *c - 'a' + 'A' : *c);
}

bool options_export(const run_options *options)
{
    for (const option *o = table; o < table + OPTION_COUNT; o++) {
        const void *field = (const char *)options + o->offset;
        char variable[LABEL_SIZE], number[LABEL_SIZE];
        const char *text = NULL;
        if (!o->value) {
            text = *(const bool *)field ? "1" : NULL;
        } else if (!o->number) {
            text = *(const char *const *)field;
        } else if (*(const uint64_t *)field) {
            snprintf(number, sizeof number, "%" PRIu64 "%s", *(const uint64_t *)field,
                     o->number->units[0].suffix);
            text = number;
        }
        name_variable(o, variable);
        if (text && setenv(variable, text, 1) != 0) {
            report_error("cannot set %s: %s", variable, strerror(errno));
            return false;
        }
    }
    return true;
}

bool options_import(run_options *options)
{
    for (const option *o = table; o < table + OPTION_COUNT; o++) {
        char variable[LABEL_SIZE];
        name_variable(o, variable);
        const char *text = getenv(variable);
        if (text && *text && !store(options, o, variable, text))
            return false;
    }
    return true;
}
