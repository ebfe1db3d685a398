#include "gpu/output.h"

#include "core/bits.h"

enum {
    FULL_DUTY = 128,
    FULL_BRIGHTNESS = 256,
    SWIZZLE_REVERSES = 1,
    CHANNELS = 3,
};

#define OPAQUE 0xFF000000U

output_state output_state_of(const core *c)
{
    if (c->power.state != POWER_ACTIVE || !c->reg[REG_PCLK])
        return OUTPUT_NO_CLOCK;
    if (c->pins.always_lit)
        return OUTPUT_LIT;
    if (!(pins_outputs(c) & PIN_DISP))
        return OUTPUT_DISP_LOW;
    return c->reg[REG_PWM_DUTY] ? OUTPUT_LIT : OUTPUT_NO_BACKLIGHT;
}

/* Light follows the duty, and a monitor's light roughly the square of its values. */
static uint32_t brightness(uint32_t duty)
{
    uint32_t square = MIN(duty, FULL_DUTY) * (FULL_BRIGHTNESS * FULL_BRIGHTNESS / FULL_DUTY);
    uint32_t root = FULL_BRIGHTNESS;
    while (root * root > square)
        root--;
    return root;
}

output_stage output_stage_of(const core *c, int wiring)
{
    bool lit = output_state_of(c) == OUTPUT_LIT;
    uint32_t duty = c->pins.always_lit ? FULL_DUTY : c->reg[REG_PWM_DUTY];
    return (output_stage){.brightness = lit ? brightness(duty) : 0,
                          .outbits = c->reg[REG_OUTBITS],
                          .dither = c->reg[REG_DITHER],
                          .swizzle = c->reg[REG_SWIZZLE],
                          .wiring = wiring == WIRING_ANY ? c->reg[REG_SWIZZLE] : (uint32_t)wiring,
                          .pin_bits = (uint32_t)c->part->color_bits};
}

/* The channel (0 red, 1 green, 2 blue) that a swizzle puts on the red, green or blue pins. */
static int channel_on(uint32_t swizzle, int pins)
{
    static const uint8_t orders[8][CHANNELS] = {{0, 1, 2}, {2, 1, 0}, {0, 1, 2}, {2, 1, 0},
                                                {2, 0, 1}, {1, 0, 2}, {1, 2, 0}, {0, 2, 1}};
    return orders[swizzle >> 1][pins];
}

static uint32_t reversed(uint32_t value, uint32_t bits)
{
    uint32_t result = 0;
    for (uint32_t i = 0; i < bits; i++)
        result |= (value >> i & 1) << (bits - 1 - i);
    return result;
}

/* What the panel shows of a channel's value, where the dither's threshold is `quarters`. */
static uint8_t seen(const output_stage *stage, int channel, uint32_t value, uint32_t quarters)
{
    uint32_t bits = bits_unsigned(stage->outbits, 3 * (CHANNELS - 1 - channel), 3);
    uint32_t step = bits ? 256 >> bits : 1, pins = stage->pin_bits;
    if (stage->dither)
        value = MIN(value + step * quarters / 4, 255);
    value = (value & ~(step - 1)) >> (8 - pins);
    if ((stage->swizzle ^ stage->wiring) & SWIZZLE_REVERSES)
        value = reversed(value, pins);
    value <<= 8 - pins;
    value |= value >> pins;
    return (uint8_t)(value * stage->brightness / FULL_BRIGHTNESS);
}

void output_prepare(output_tables *tables, const output_stage *stage)
{
    static const uint8_t thresholds[4] = {0, 2, 3, 1};
    for (int pins = 0; pins < CHANNELS; pins++) {
        int from = channel_on(stage->swizzle, pins), to = channel_on(stage->wiring, pins);
        for (int place = 0; place < 4; place++)
            for (uint32_t value = 0; value < 256; value++)
                tables->seen[place][from][value] =
                    (uint32_t)seen(stage, from, value, thresholds[place])
                    << 8 * (CHANNELS - 1 - to);
    }
}

void output_line(const output_tables *tables, const uint32_t *drawn, uint32_t *shown, int width,
                 int y)
{
    for (int x = 0; x < width; x++) {
        const uint32_t(*table)[256] = tables->seen[y % 2 * 2 + x % 2];
        uint32_t p = drawn[x];
        shown[x] = OPAQUE | table[0][p >> 16 & 255] | table[1][p >> 8 & 255] | table[2][p & 255];
    }
}
