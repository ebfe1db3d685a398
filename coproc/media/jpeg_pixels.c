#include "coproc/media/jpeg_pixels.h"

#include "core/bits.h"
#include "gpu/pack.h"

/* Cn is 256 sqrt(2) cos(n pi / 16), rounded down. With these, rows before columns, and every shift
 * rounding down, the pixels equal those of the FT81x references to the last bit. */
enum {
    C1 = 355,
    C2 = 334,
    C3 = 301,
    C4 = 256,
    C5 = 201,
    C6 = 138,
    C7 = 70,
    ROW_SHIFT = 8,
    COLUMN_SHIFT = 11,
    MAX_LEVEL = 4095, /* beyond any real coefficient, and keeps the sums within 32 bits */
};

/* The inverse transform of each row of `in`, to a column of `out`. */
static void transform(const int32_t *restrict in, int32_t *restrict out, int shift)
{
    for (int i = 0; i < 8; i++) {
        const int32_t *v = &in[8 * i];
        int32_t sum = (v[0] + v[4]) * C4, difference = (v[0] - v[4]) * C4;
        int32_t wide = v[2] * C2 + v[6] * C6, narrow = v[2] * C6 - v[6] * C2;
        int32_t even[4] = {sum + wide, difference + narrow, difference - narrow, sum - wide};
        int32_t odd[4] = {v[1] * C1 + v[3] * C3 + v[5] * C5 + v[7] * C7,
                          v[1] * C3 - v[3] * C7 - v[5] * C1 - v[7] * C5,
                          v[1] * C5 - v[3] * C1 + v[5] * C7 + v[7] * C3,
                          v[1] * C7 - v[3] * C5 + v[5] * C3 - v[7] * C1};
        for (int k = 0; k < 4; k++) {
            out[8 * k + i] = (even[k] + odd[k]) >> shift;
            out[8 * (7 - k) + i] = (even[k] - odd[k]) >> shift;
        }
    }
}

void jpeg_block_to_samples(const int16_t coefficients[64], const uint16_t steps[64],
                           uint8_t *samples, size_t stride)
{
    int32_t block[64], turned[64];
    for (int i = 0; i < 64; i++)
        block[i] = CLAMP(coefficients[i] * steps[i], -MAX_LEVEL, MAX_LEVEL);
    transform(block, turned, ROW_SHIFT);
    transform(turned, block, COLUMN_SHIFT);
    for (int y = 0; y < 8; y++)
        for (int x = 0; x < 8; x++)
            samples[y * stride + x] = (uint8_t)CLAMP(block[8 * y + x] + 128, 0, 255);
}

void jpeg_samples_to_rgb565(const uint8_t *const line[3], uint32_t width, uint8_t *out)
{
    for (size_t x = 0; x < width; x++) {
        int y = line[0][x], cb = line[1][x] - 128, cr = line[2][x] - 128;
        int r = y + (359 * cr >> 8), g = y + ((-88 * cb - 183 * cr) >> 8), b = y + (454 * cb >> 8);
        store16(out + 2 * x, pack_rgb565(CLAMP(r, 0, 255), CLAMP(g, 0, 255), CLAMP(b, 0, 255)));
    }
}
