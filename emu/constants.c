/* The names of the programmer guide. Most come from the core's tables; the rest are listed here. */
#include "core/commands.h"
#include "core/instructions.h"
#include "core/rom_layout.h"
#include "emu/chip.h"
#include "gpu/pack.h"

typedef struct {
    const char *name;
    uint32_t value;
} constant;

// clang-format off
#define SAME(name) {#name, name}
#define HOST(name) {#name, HOST_##name}

static const constant fixed[] = {
    {"RAM_G", 0}, {"ROM_CHIPID", CHIP_ID_ADDRESS}, SAME(RAM_DL_SIZE), SAME(RAM_CMD_SIZE),
    {"ARGB8", FORMAT_ARGB8}, {"DLSWAP_DONE", 0}, SAME(DLSWAP_LINE), SAME(DLSWAP_FRAME),
    SAME(INT_SWAP), SAME(INT_TOUCH), SAME(INT_TAG), SAME(INT_SOUND), SAME(INT_PLAYBACK),
    SAME(INT_CMDEMPTY), SAME(INT_CMDFLAG), SAME(INT_CONVCOMPLETE),
    SAME(TOUCHMODE_OFF), SAME(TOUCHMODE_ONESHOT), SAME(TOUCHMODE_FRAME), SAME(TOUCHMODE_CONTINUOUS),
    {"CTOUCH_MODE_EXTENDED", 0}, {"CTOUCH_MODE_COMPATIBILITY", 1},
    {"ADC_SINGLE_ENDED", 0}, {"ADC_DIFFERENTIAL", 1},
    {"LINEAR_SAMPLES", 0}, {"ULAW_SAMPLES", 1}, {"ADPCM_SAMPLES", 2},
    {"OPT_3D", 0}, {"OPT_RGB565", 0}, SAME(OPT_MONO), SAME(OPT_NODL), SAME(OPT_NOTEAR),
    SAME(OPT_FULLSCREEN), SAME(OPT_MEDIAFIFO), SAME(OPT_SOUND), SAME(OPT_FLAT), SAME(OPT_SIGNED),
    SAME(OPT_CENTERX), SAME(OPT_CENTERY), SAME(OPT_RIGHTX), SAME(OPT_NOBACK), SAME(OPT_NOTICKS),
    SAME(OPT_NOHM), SAME(OPT_NOPOINTER), SAME(OPT_NOSECS),
    {"OPT_CENTER", OPT_CENTERX | OPT_CENTERY}, {"OPT_NOHANDS", OPT_NOHM | OPT_NOSECS},
    HOST(ACTIVE), HOST(STANDBY), HOST(SLEEP), HOST(PWRDOWN), HOST(CLKEXT), HOST(CLKINT),
    HOST(CLKSEL), HOST(PD_ROMS), HOST(RST_PULSE), HOST(PINDRIVE), HOST(PIN_PD_STATE),
    {"CLK36M", HOST_CLKSEL}, {"CLK48M", HOST_CLKSEL_ALSO}, {"CORERST", HOST_RST_PULSE},
};

#define CAPACITIVE(name) {"REG_CTOUCH_" #name, REG_TOUCH_##name}

/* Second names of registers. */
static const constant aliases[] = {
    {"REG_CTOUCH_EXTENDED", REG_TOUCH_ADC_MODE}, {"REG_CTOUCH_TOUCH_XY", REG_TOUCH_SCREEN_XY},
    {"REG_CTOUCH_TOUCH0_XY", REG_TOUCH_SCREEN_XY}, {"REG_CTOUCH_TOUCH1_XY", REG_TOUCH_RAW_XY},
    {"REG_CTOUCH_TOUCH2_XY", REG_TOUCH_DIRECT_XY}, {"REG_CTOUCH_TOUCH3_XY", REG_TOUCH_DIRECT_Z1Z2},
    {"REG_CTOUCH_TOUCH4_Y", REG_TOUCH_RZ}, CAPACITIVE(MODE), CAPACITIVE(RAW_XY), CAPACITIVE(CONFIG),
    CAPACITIVE(TAG), CAPACITIVE(TAG1), CAPACITIVE(TAG2), CAPACITIVE(TAG3), CAPACITIVE(TAG4),
    CAPACITIVE(TAG_XY), CAPACITIVE(TAG1_XY), CAPACITIVE(TAG2_XY), CAPACITIVE(TAG3_XY),
    CAPACITIVE(TAG4_XY), CAPACITIVE(TRANSFORM_A), CAPACITIVE(TRANSFORM_B), CAPACITIVE(TRANSFORM_C),
    CAPACITIVE(TRANSFORM_D), CAPACITIVE(TRANSFORM_E), CAPACITIVE(TRANSFORM_F),
};
// clang-format on

enum {
    NAMED_VALUES = 32
};

/* Constants are offered in a fixed order until the one wanted has gone by. */
typedef struct {
    size_t skip;
    constant found;
} search;

static void offer(search *s, const char *name, uint32_t value)
{
    if (name && !s->found.name && s->skip-- == 0)
        s->found = (constant){name, value};
}

static void offer_address(search *s, const char *name, uint32_t address)
{
    offer(s, address ? name : NULL, address);
}

static void offer_addresses(search *s, const family *of)
{
    for (reg_id id = 0; id < REG_COUNT && !s->found.name; id++)
        offer_address(s, register_name(id), register_address(of, id));
    offer_address(s, "RAM_DL", of->ram_dl);
    offer_address(s, "RAM_CMD", of->ram_cmd);
    offer_address(s, "RAM_REG", of->ram_reg);
    offer_address(s, "RAM_PAL", of->ram_pal);
    offer_address(s, "RAM_G_SIZE", of->ram_g_size);
    offer_address(s, "ROM_FONT", of->rom_start);
    offer_address(s, "ROM_FONTROOT", rom_root(of));
    offer_address(s, "ROM_FONT_ADDR", rom_root(of));
    for (const constant *a = aliases; a < aliases + COUNT_OF(aliases) && !s->found.name; a++)
        offer_address(s, a->name, register_address(of, (reg_id)a->value));
}

static void offer_values(search *s)
{
    for (const constant *c = fixed; c < fixed + COUNT_OF(fixed) && !s->found.name; c++)
        offer(s, c->name, c->value);
    for (uint32_t opcode = 0; opcode < CMD_LIMIT && !s->found.name; opcode++)
        if (command_named_by(opcode))
            offer(s, command_named_by(opcode)->name, COMMAND_PREFIX | opcode);
    /* ZERO is a blend factor and a stencil operation, and is offered once. */
    for (field_kind kind = FIELD_PRIMITIVE; kind < FIELD_KINDS && !s->found.name; kind++)
        for (uint32_t value = kind == FIELD_STENCIL_OP; value < NAMED_VALUES; value++)
            offer(s, instruction_value_name(kind, value), value);
}

bool eveline_constant_at(const char *chip, size_t index, const char **name, uint32_t *value)
{
    const family *of = family_named_by(chip);
    search s = {.skip = index};
    if (!of)
        return false;
    offer_addresses(&s, of);
    offer_values(&s);
    *name = s.found.name;
    *value = s.found.value;
    return s.found.name != NULL;
}
