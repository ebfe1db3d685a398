#include "core/bits.h"
#include "tests/fuzz/target.h"

#include <string.h>

tape tape_cut(tape *in, size_t size)
{
    tape piece = {in->bytes, MIN(size, in->size)};
    in->bytes += piece.size;
    in->size -= piece.size;
    return piece;
}

uint32_t tape_number(tape *in, int size)
{
    uint8_t bytes[4] = {0};
    tape piece = tape_cut(in, size);
    memcpy(bytes, piece.bytes, piece.size);
    return load32(bytes);
}

void seed_bytes(seed *out, const void *bytes, size_t size)
{
    ck_assert_uint_le(out->size + size, sizeof out->bytes);
    memcpy(out->bytes + out->size, bytes, size);
    out->size += size;
}

void seed_number(seed *out, uint32_t value, int size)
{
    uint8_t bytes[4];
    store32(bytes, value);
    seed_bytes(out, bytes, size);
}
