/* Small integer and byte helpers for the whole model. */
#ifndef CORE_BITS_H
#define CORE_BITS_H

#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(value, low, high) MIN(MAX(value, low), high)

/* `width` bits of `word` from bit `shift` up; the width is 1 to 32. */
static inline uint32_t bits_unsigned(uint32_t word, int shift, int width)
{
    return word >> shift & UINT32_MAX >> (32 - width);
}

static inline int32_t bits_signed(uint32_t word, int shift, int width)
{
    return (int32_t)(word << (32 - shift - width)) >> (32 - width);
}

static inline uint32_t load16(const uint8_t *at)
{
    return at[0] | (uint32_t)at[1] << 8;
}

static inline uint32_t load32(const uint8_t *at)
{
    return load16(at) | load16(at + 2) << 16;
}

static inline void store16(uint8_t *at, uint32_t value)
{
    at[0] = (uint8_t)value;
    at[1] = (uint8_t)(value >> 8);
}

static inline void store32(uint8_t *at, uint32_t value)
{
    store16(at, value);
    store16(at + 2, value >> 16);
}

#endif
