/* Vectors of LANES pixels, for code that is compiled once for each instruction set.
 *
 * C's operators work on these types, and a comparison gives -1 or 0 in each lane. This file adds
 * what they cannot say, and is the only one that names an instruction set. */
#ifndef GPU_KERNELS_LANES_H
#define GPU_KERNELS_LANES_H

#include <stdint.h>
#include <string.h>

#ifdef __x86_64__
#include <immintrin.h>
#else
#include <arm_neon.h>
#endif

/* A name with the instruction set after it, such as paint_block_avx2. */
#define KERNEL(name) KERNEL_OF(name, LEVEL)
#define KERNEL_OF(name, level) KERNEL_JOIN(name, level)
#define KERNEL_JOIN(name, level) name##_##level

/* For what must be inlined so that its constant arguments shape the loop around it. */
#define INLINE static inline __attribute__((always_inline))

typedef int32_t ints __attribute__((vector_size(4 * LANES)));
typedef uint32_t words __attribute__((vector_size(4 * LANES)));
typedef uint16_t halves __attribute__((vector_size(4 * LANES)));

INLINE words lanes_load(const void *from)
{
    words value;
    memcpy(&value, from, sizeof value);
    return value;
}

INLINE void lanes_store(void *to, words value)
{
    memcpy(to, &value, sizeof value);
}

INLINE words lanes_all(uint32_t value)
{
    return (words){0} + value;
}

/* 0, 1, 2 and so on. */
INLINE ints lanes_index(void)
{
    static const int32_t index[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    return (ints)lanes_load(index);
}

INLINE words lanes_select(ints mask, words yes, words no)
{
    return (yes & (words)mask) | (no & ~(words)mask);
}

/* Each instruction set gives:
 *
 * lanes_load8, lanes_load16   LANES bytes or halves, one to a lane
 * lanes_store8                lanes below 256, as bytes
 * lanes_multiply_high         the upper 16 bits of each product
 * lanes_add_bytes             with saturation
 * lanes_min, lanes_max        of signed lanes
 * lanes_bits                  a bit for each lane of a comparison that holds
 * lanes_spread                one byte of each lane, copied to all four
 * lanes_pick                  from[index], for indices below 16; may read all 16 bytes
 * lanes_gather                the 32 bits at each offset in bytes
 * lanes_load_fours            16 bytes from each of base + at[0], base + at[4] and so on
 * lanes_store_fours           the reverse
 * lanes_fourfold              four lanes of from[0], four of from[1] and so on
 * lanes_zip32, lanes_zip64    the lower or upper halves of each 16 bytes of a and b, interleaved
 * lanes_interleave            likewise, for the lanes of the whole vectors */

#if LANES == 4

INLINE words lanes_gather(const uint8_t *from, ints offset)
{
    uint32_t each[LANES];
    for (int i = 0; i < LANES; i++)
        memcpy(&each[i], from + offset[i], sizeof each[i]);
    return (words){each[0], each[1], each[2], each[3]};
}

INLINE words lanes_load_fours(const void *base, const uint32_t *at)
{
    return lanes_load((const char *)base + at[0]);
}

INLINE void lanes_store_fours(void *base, const uint32_t *at, words value)
{
    lanes_store((char *)base + at[0], value);
}

INLINE ints lanes_fourfold(const int32_t *from)
{
    return (ints)lanes_all(*from);
}

#endif

#ifdef __x86_64__

#if LANES == 16
#define X86(name) _mm512_##name
typedef __m512i native;
#elif LANES == 8
#define X86(name) _mm256_##name
typedef __m256i native;
#else
#define X86(name) _mm_##name
typedef __m128i native;
#endif

INLINE halves lanes_multiply_high(halves a, halves b)
{
    return (halves)X86(mulhi_epu16)((native)a, (native)b);
}

INLINE halves lanes_add_bytes(halves a, halves b)
{
    return (halves)X86(adds_epu8)((native)a, (native)b);
}

INLINE words lanes_zip32(words a, words b, int upper)
{
    return (words)(upper ? X86(unpackhi_epi32)((native)a, (native)b)
                         : X86(unpacklo_epi32)((native)a, (native)b));
}

INLINE words lanes_zip64(words a, words b, int upper)
{
    return (words)(upper ? X86(unpackhi_epi64)((native)a, (native)b)
                         : X86(unpacklo_epi64)((native)a, (native)b));
}

INLINE ints lanes_min(ints a, ints b)
{
#if LANES == 4
    return (ints)lanes_select(a < b, (words)a, (words)b);
#else
    return (ints)X86(min_epi32)((native)a, (native)b);
#endif
}

INLINE ints lanes_max(ints a, ints b)
{
#if LANES == 4
    return (ints)lanes_select(a > b, (words)a, (words)b);
#else
    return (ints)X86(max_epi32)((native)a, (native)b);
#endif
}

INLINE uint32_t lanes_bits(ints mask)
{
#if LANES == 16
    return _mm512_movepi32_mask((native)mask);
#elif LANES == 8
    return _mm256_movemask_ps((__m256)mask);
#else
    return _mm_movemask_ps((__m128)mask);
#endif
}

/* Up to 16 bytes, and zeros after them. */
INLINE __m128i load_part(const void *from, size_t size)
{
    if (size == 4) {
        int32_t value;
        memcpy(&value, from, size);
        return _mm_cvtsi32_si128(value);
    }
    return size == 8 ? _mm_loadl_epi64(from) : _mm_loadu_si128(from);
}

#if LANES == 4

INLINE words lanes_load8(const uint8_t *from)
{
    native zero = _mm_setzero_si128();
    return (words)_mm_unpacklo_epi16(_mm_unpacklo_epi8(load_part(from, 4), zero), zero);
}

INLINE words lanes_load16(const uint8_t *from)
{
    return (words)_mm_unpacklo_epi16(load_part(from, 8), _mm_setzero_si128());
}

INLINE void lanes_store8(uint8_t *to, words value)
{
    native narrow = _mm_packs_epi32((native)value, (native)value);
    narrow = _mm_packus_epi16(narrow, narrow);
    memcpy(to, &narrow, LANES);
}

INLINE halves lanes_spread(words value, int byte)
{
    words one = value >> 8 * byte & 255;
    return (halves)(one | one << 16) * 257;
}

INLINE words lanes_pick(const uint8_t *from, ints index)
{
    return (words){from[index[0]], from[index[1]], from[index[2]], from[index[3]]};
}

#else

INLINE words lanes_load8(const uint8_t *from)
{
    return (words)X86(cvtepu8_epi32)(load_part(from, LANES));
}

INLINE halves lanes_spread(words value, int byte)
{
    ints order = ((lanes_index() & 3) * 4 + byte) * 0x01010101;
    return (halves)X86(shuffle_epi8)((native)value, (native)order);
}

#endif

#if LANES == 8

INLINE words lanes_load16(const uint8_t *from)
{
    return (words)_mm256_cvtepu16_epi32(load_part(from, 16));
}

INLINE void lanes_store8(uint8_t *to, words value)
{
    __m128i narrow = _mm_packs_epi32(_mm256_castsi256_si128((native)value),
                                     _mm256_extracti128_si256((native)value, 1));
    narrow = _mm_packus_epi16(narrow, narrow);
    memcpy(to, &narrow, LANES);
}

INLINE words lanes_pick(const uint8_t *from, ints index)
{
    return (words)_mm256_shuffle_epi8(_mm256_broadcastsi128_si256(load_part(from, 16)),
                                      (native)(index | ~255));
}

INLINE words lanes_gather(const uint8_t *from, ints offset)
{
    return (words)_mm256_i32gather_epi32((const void *)from, (native)offset, 1);
}

INLINE words lanes_load_fours(const void *base, const uint32_t *at)
{
    const char *from = base;
    return (words)_mm256_set_m128i(load_part(from + at[4], 16), load_part(from + at[0], 16));
}

INLINE void lanes_store_fours(void *base, const uint32_t *at, words value)
{
    char *to = base;
    _mm256_storeu2_m128i((void *)(to + at[4]), (void *)(to + at[0]), (native)value);
}

INLINE ints lanes_fourfold(const int32_t *from)
{
    return (ints)_mm256_blend_epi32(_mm256_set1_epi32(from[0]), _mm256_set1_epi32(from[1]), 0xF0);
}

#elif LANES == 16

INLINE words lanes_load16(const uint8_t *from)
{
    return (words)_mm512_cvtepu16_epi32(_mm256_loadu_si256((const void *)from));
}

INLINE void lanes_store8(uint8_t *to, words value)
{
    _mm_storeu_si128((void *)to, _mm512_cvtepi32_epi8((native)value));
}

INLINE words lanes_pick(const uint8_t *from, ints index)
{
    return (words)_mm512_shuffle_epi8(_mm512_broadcast_i32x4(load_part(from, 16)),
                                      (native)(index | ~255));
}

INLINE words lanes_gather(const uint8_t *from, ints offset)
{
    return (words)_mm512_i32gather_epi32((native)offset, from, 1);
}

INLINE words lanes_load_fours(const void *base, const uint32_t *at)
{
    const char *from = base;
    native all = _mm512_broadcast_i32x4(load_part(from + at[0], 16));
    all = _mm512_mask_broadcast_i32x4(all, 0x00F0, load_part(from + at[4], 16));
    all = _mm512_mask_broadcast_i32x4(all, 0x0F00, load_part(from + at[8], 16));
    return (words)_mm512_mask_broadcast_i32x4(all, 0xF000, load_part(from + at[12], 16));
}

INLINE void lanes_store_fours(void *base, const uint32_t *at, words value)
{
    char *to = base;
    _mm_storeu_si128((void *)(to + at[0]), _mm512_castsi512_si128((native)value));
    _mm_storeu_si128((void *)(to + at[4]), _mm512_extracti32x4_epi32((native)value, 1));
    _mm_storeu_si128((void *)(to + at[8]), _mm512_extracti32x4_epi32((native)value, 2));
    _mm_storeu_si128((void *)(to + at[12]), _mm512_extracti32x4_epi32((native)value, 3));
}

INLINE ints lanes_fourfold(const int32_t *from)
{
    return (ints)_mm512_permutexvar_epi32((native)(lanes_index() >> 2),
                                          _mm512_castsi128_si512(load_part(from, 16)));
}

#endif

#else /* NEON */

INLINE ints lanes_min(ints a, ints b)
{
    return (ints)vminq_s32((int32x4_t)a, (int32x4_t)b);
}

INLINE ints lanes_max(ints a, ints b)
{
    return (ints)vmaxq_s32((int32x4_t)a, (int32x4_t)b);
}

INLINE uint32_t lanes_bits(ints mask)
{
    return vaddvq_u32((uint32x4_t)(mask & (ints){1, 2, 4, 8}));
}

INLINE words lanes_load8(const uint8_t *from)
{
    uint32_t four;
    memcpy(&four, from, sizeof four);
    return (words)vmovl_u16(vget_low_u16(vmovl_u8(vcreate_u8(four))));
}

INLINE words lanes_load16(const uint8_t *from)
{
    return (words)vmovl_u16(vreinterpret_u16_u8(vld1_u8(from)));
}

INLINE void lanes_store8(uint8_t *to, words value)
{
    uint16x4_t narrow = vmovn_u32((uint32x4_t)value);
    uint8x8_t bytes = vmovn_u16(vcombine_u16(narrow, narrow));
    memcpy(to, &bytes, LANES);
}

INLINE halves lanes_multiply_high(halves a, halves b)
{
    uint32x4_t low = vmull_u16(vget_low_u16((uint16x8_t)a), vget_low_u16((uint16x8_t)b));
    uint32x4_t high = vmull_high_u16((uint16x8_t)a, (uint16x8_t)b);
    return (halves)vuzp2q_u16((uint16x8_t)low, (uint16x8_t)high);
}

INLINE halves lanes_add_bytes(halves a, halves b)
{
    return (halves)vqaddq_u8((uint8x16_t)a, (uint8x16_t)b);
}

INLINE halves lanes_spread(words value, int byte)
{
    return (halves)vqtbl1q_u8((uint8x16_t)value,
                              (uint8x16_t)((lanes_index() * 4 + byte) * 0x01010101));
}

INLINE words lanes_pick(const uint8_t *from, ints index)
{
    return (words)vqtbl1q_u8(vld1q_u8(from), (uint8x16_t)(index | ~255));
}

INLINE words lanes_zip32(words a, words b, int upper)
{
    return (words)(upper ? vzip2q_u32((uint32x4_t)a, (uint32x4_t)b)
                         : vzip1q_u32((uint32x4_t)a, (uint32x4_t)b));
}

INLINE words lanes_zip64(words a, words b, int upper)
{
    return (words)(upper ? vzip2q_u64((uint64x2_t)a, (uint64x2_t)b)
                         : vzip1q_u64((uint64x2_t)a, (uint64x2_t)b));
}

#endif

/* from[index], for indices below LANES. May read all those words. */
INLINE words lanes_choose(const uint32_t *from, ints index)
{
#if LANES == 16
    return (words)_mm512_permutexvar_epi32((native)index, (native)lanes_load(from));
#elif LANES == 8
    return (words)_mm256_permutevar8x32_epi32((native)lanes_load(from), (native)index);
#else
    return (words){from[index[0]], from[index[1]], from[index[2]], from[index[3]]};
#endif
}

INLINE words lanes_interleave(words a, words b, int upper)
{
#if LANES == 16
    ints order = (lanes_index() >> 1 | (lanes_index() & 1) << 4) + upper * 8;
    return (words)_mm512_permutex2var_epi32((native)a, (native)order, (native)b);
#elif LANES == 8
    native low = (native)lanes_zip32(a, b, 0), high = (native)lanes_zip32(a, b, 1);
    return (words)(upper ? _mm256_permute2x128_si256(low, high, 0x31)
                         : _mm256_permute2x128_si256(low, high, 0x20));
#else
    return lanes_zip32(a, b, upper);
#endif
}

#endif
