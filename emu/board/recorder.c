#include "emu/board/recorder.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

struct recorder {
    gzFile file; /* NULL until started */
    FILE *early; /* NULL from then on */
    char *early_bytes;
    size_t early_size;
    int error;
    bool unflushed;
    /* At most one of these is pending. */
    uint64_t wait;
    size_t count;
    uint8_t bytes[4096];
};

static void note_failure(recorder *r)
{
    if (!r->error)
        r->error = errno ? errno : EIO;
}

static void put(recorder *r, const void *data, size_t size)
{
    if (size &&
        (r->file ? gzfwrite(data, 1, size, r->file) : fwrite(data, 1, size, r->early)) != size)
        note_failure(r);
    r->unflushed = true;
}

static uint8_t *encode_number(uint8_t *to, int64_t number)
{
    uint64_t bits = (uint64_t)number << 1 ^ (number < 0 ? UINT64_MAX : 0);
    for (; bits > 0x7F; bits >>= 7)
        *to++ = (uint8_t)(bits | 0x80);
    *to++ = (uint8_t)bits;
    return to;
}

static void put_record(recorder *r, const trace_record *record)
{
    trace_shape shape = trace_shape_of(record->kind);
    uint8_t head[1 + 10 * (TRACE_MAX_NUMBERS + 1)] = {(uint8_t)record->kind}, *end = head + 1;
    for (int i = 0; i < shape.numbers; i++)
        end = encode_number(end, record->numbers[i]);
    if (shape.data)
        end = encode_number(end, (int64_t)record->size);
    put(r, head, (size_t)(end - head));
    put(r, record->data, record->size);
}

static void put_pending(recorder *r)
{
    if (r->wait)
        put_record(r, &(trace_record){.kind = TRACE_WAIT, .numbers = {(int64_t)r->wait}});
    if (r->count)
        put_record(r, &(trace_record){.kind = TRACE_BYTES, .data = r->bytes, .size = r->count});
    r->wait = r->count = 0;
}

recorder *recorder_create(void)
{
    recorder *r = calloc(1, sizeof *r);
    if (!r || !(r->early = open_memstream(&r->early_bytes, &r->early_size))) {
        free(r);
        return NULL;
    }
    put(r, TRACE_MAGIC, strlen(TRACE_MAGIC));
    put(r, &(uint8_t){TRACE_VERSION}, 1);
    return r;
}

static void end_early_records(recorder *r)
{
    if (fclose(r->early) != 0)
        note_failure(r);
    else if (r->file)
        put(r, r->early_bytes, r->early_size);
    free(r->early_bytes);
    r->early = NULL;
}

int recorder_start(recorder *r, const char *path)
{
    r->file = gzopen(path, "wbe3");
    if (!r->file)
        return errno ? errno : ENOMEM;
    end_early_records(r);
    return 0;
}

int recorder_close(recorder *r)
{
    recorder_add(r, &(trace_record){.kind = TRACE_END});
    if (!r->file)
        end_early_records(r);
    else if (gzclose(r->file) != Z_OK)
        note_failure(r);
    int error = r->error;
    free(r);
    return error;
}

void recorder_add(recorder *r, const trace_record *record)
{
    put_pending(r);
    put_record(r, record);
}

void recorder_add_bytes(recorder *r, const uint8_t *mosi, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        if (r->wait || r->count == sizeof r->bytes)
            put_pending(r);
        r->bytes[r->count++] = mosi ? mosi[i] : 0;
    }
}

void recorder_add_wait(recorder *r, uint64_t nanoseconds)
{
    if (r->count && nanoseconds)
        put_pending(r);
    r->wait += nanoseconds;
}

void recorder_flush(recorder *r)
{
    put_pending(r);
    if (r->unflushed && gzflush(r->file, Z_SYNC_FLUSH) != Z_OK)
        note_failure(r);
    r->unflushed = false;
}
