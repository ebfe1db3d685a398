#include "rom/rom.h"

#include "core/rom_layout.h"
#include "rom/images.h"

#include <string.h>

#define ZLIB_CONST
#include <zlib.h>

enum {
    GZIP_WRAPPER = 16
};

static bool unpack(const packed_image *packed, uint8_t *into, uint32_t size)
{
    z_stream stream = {
        .next_in = packed->bytes, .avail_in = packed->size, .next_out = into, .avail_out = size};
    if (inflateInit2(&stream, MAX_WBITS + GZIP_WRAPPER) != Z_OK)
        return false;
    int status = inflate(&stream, Z_FINISH);
    inflateEnd(&stream);
    return status == Z_STREAM_END;
}

bool rom_load(const family *of, uint8_t *memory)
{
    uint32_t size = rom_stored_size(of);
    uint32_t start = of->rom_end - size;
    if (!unpack(&rom_images[of->id], memory + start, size))
        return false;

    /* BT88x widgets read their ramps at the FT81x's addresses, below the documented ROM. We infer
     * that its smaller ROM repeats through the FT81x's megabyte. No other range has room for this.
     */
    for (uint32_t mirror = of->rom_start; mirror + size <= start; mirror += size)
        memcpy(memory + mirror, memory + start, size);
    return true;
}
