#include "emu/board/lookup.h"

#include "emu/board/bytes.h"

#include <eveline/inspect.h>
#include <string.h>

uint32_t lookup_constant(const eveline *chip, const char *name)
{
    const char *part = eveline_part_of(chip).name, *candidate;
    uint32_t value;
    for (size_t i = 0; eveline_constant_at(part, i, &candidate, &value); i++)
        if (strcmp(candidate, name) == 0)
            return value;
    return LOOKUP_NONE;
}

uint32_t lookup_word(eveline *chip, uint32_t address)
{
    uint8_t bytes[4];
    eveline_peek(chip, address, bytes, sizeof bytes);
    return bytes_get(bytes, sizeof bytes);
}

uint32_t lookup_register(eveline *chip, const char *name)
{
    return lookup_word(chip, lookup_constant(chip, name));
}
