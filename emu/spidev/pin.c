#include "emu/spidev/pin.h"

#include "emu/spidev/gpio.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool take_number(const char **text, int *number)
{
    char *end;
    long value = strtol(*text, &end, 10);
    if (!isdigit((unsigned char)**text) || value >= GPIO_SYSFS_LINES)
        return false;
    *text = end;
    *number = (int)value;
    return true;
}

bool pin_parse(const char *text, pin *result)
{
    *result = (pin){PIN_ANY_CHIP, PIN_NONE};
    if (strcmp(text, "none") == 0)
        return true;
    if (!take_number(&text, &result->number))
        return false;
    if (*text != ':')
        return !*text;
    text++;
    result->chip = result->number;
    return take_number(&text, &result->number) && !*text && result->chip < GPIO_CHIPS &&
           result->number < GPIO_CHIP_LINES;
}
