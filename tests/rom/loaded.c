#include "tests/rom/loaded.h"

#include "core/bits.h"
#include "core/rom_layout.h"
#include "rom/rom.h"

#include <check.h>
#include <string.h>

uint8_t memory[ADDRESS_SPACE];

const family *load_family(int id)
{
    const family *of = family_get((family_id)id);
    memset(memory, 0, sizeof memory);
    ck_assert(rom_load(of, memory));
    return of;
}

uint32_t block_address(const family *of, int font)
{
    return load32(memory + rom_root(of)) + (font - ROM_FIRST_FONT) * ROM_FONT_BLOCK_SIZE;
}
