#include "coproc/media/jpeg_pixels.h"

#include "core/bits.h"
#include "gpu/pack.h"

/* Cn is cos(n pi / 16) / 2, to COSINE_BITS. */
enum {
    COSINE_BITS = 12,
    C1 = 2009,
    C2 = 1892,
    C3 = 1703,
    C4 = 1448,
    C5 = 1138,
    C6 = 784,
    C7 = 400,
    GUARD_BITS = 3,   /* of fraction, between the two passes */
    MAX_LEVEL = 4095, /* beyond any real coefficient, and keeps the sums within 32 bits */
};

/* The inverse transform of each column of `in`, to a row of `out`. */
static void transform(const int32_t *restrict in, int32_t *restrict out, int shift, int32_t bias)
{
    for (int i = 0; i < 8; i++) {
        const int32_t *v = in + i;
        int32_t sum = (v[0] + v[32]) * C4 + bias, difference = (v[0] - v[32]) * C4 + bias;
        int32_t wide = v[16] * C2 + v[48] * C6, narrow = v[16] * C6 - v[48] * C2;
        int32_t even[4] = {sum + wide, difference + narrow, difference - narrow, sum - wide};
        int32_t odd[4] = {v[8] * C1 + v[24] * C3 + v[40] * C5 + v[56] * C7,
                          v[8] * C3 - v[24] * C7 - v[40] * C1 - v[56] * C5,
                          v[8] * C5 - v[24] * C1 + v[40] * C7 + v[56] * C3,
                          v[8] * C7 - v[24] * C5 + v[40] * C3 - v[56] * C1};
        for (int k = 0; k < 4; k++) {
            out[8 * i + k] = (even[k] + odd[k]) >> shift;
            out[8 * i + 7 - k] = (even[k] - odd[k]) >> shift;
        }
    }
}

void jpeg_block_to_samples(const int16_t coefficients[64], const uint16_t steps[64],
                           uint8_t *samples, size_t stride)
{
    int32_t block[64], turned[64];
    for (int i = 0; i < 64; i++)
        block[i] = CLAMP(coefficients[i] * steps[i], -MAX_LEVEL, MAX_LEVEL);
    transform(block, turned, COSINE_BITS - GUARD_BITS, 1 << (COSINE_BITS - GUARD_BITS - 1));
    transform(turned, block, COSINE_BITS + GUARD_BITS, 0);
    for (int y = 0; y < 8; y++)
        for (int x = 0; x < 8; x++)
            samples[y * stride + x] = (uint8_t)CLAMP(block[8 * y + x] + 128, 0, 255);
}

void jpeg_samples_to_rgb565(const uint8_t *const line[3], uint32_t width, uint8_t *out)
{
    for (size_t x = 0; x < width; x++) {
        int y = line[0][x], cb = line[1][x] - 128, cr = line[2][x] - 128;
        int r = y + (359 * cr >> 8), g = y - ((88 * cb + 183 * cr) >> 8), b = y + (454 * cb >> 8);
        store16(out + 2 * x, pack_rgb565(CLAMP(r, 0, 255), CLAMP(g, 0, 255), CLAMP(b, 0, 255)));
    }
}
