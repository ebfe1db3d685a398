#include "tools/trace/reader.h"

#include "emu/board/report.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

/* A damaged number must not become a wait of centuries. */
#define MOST_WAITING (INT64_C(1000) * 3600 * 1000000000)

enum {
    FINGERS = 5,
    LAST_I2C_ADDRESS = 0x7F
};

struct reader {
    const char *path;
    gzFile file;
    uint64_t records;
    int64_t waited;
    uint8_t data[TRACE_MAX_DATA + 1];
};

/* The cause of a short read, or NULL if the file just ended. */
static const char *failure(const reader *r)
{
    int code;
    gzerror(r->file, &code);
    if (code == Z_OK || code == Z_BUF_ERROR)
        return NULL;
    return code == Z_ERRNO ? strerror(errno) : "the compressed data is damaged";
}

static bool read_header(reader *r)
{
    uint8_t header[sizeof TRACE_MAGIC]; /* the version stands where the string has its zero */
    const size_t magic_size = sizeof header - 1;
    int size = gzread(r->file, header, sizeof header);
    if (failure(r))
        report_error("%s: %s", r->path, failure(r));
    else if (size == 0)
        report_error("%s: the trace is empty", r->path);
    else if (size != sizeof header || memcmp(header, TRACE_MAGIC, magic_size) != 0)
        report_error("%s: this is not a trace; `eveline run --record FILE` makes one", r->path);
    else if (header[magic_size] != TRACE_VERSION)
        report_error("%s: the trace has version %d, and this eveline reads version %d", r->path,
                     header[magic_size], TRACE_VERSION);
    else
        return true;
    return false;
}

reader *reader_open(const char *path)
{
    reader *r = calloc(1, sizeof *r);
    if (!r || !(r->file = gzopen(path, "rbe"))) {
        report_error("%s: %s", path, strerror(errno));
        free(r);
        return NULL;
    }
    r->path = path;
    if (read_header(r))
        return r;
    reader_close(r);
    return NULL;
}

void reader_close(reader *r)
{
    gzclose(r->file);
    free(r);
}

read_result reader_refuse(const reader *r, const char *cause)
{
    report_error("%s: record %" PRIu64 ": %s", r->path, r->records, cause);
    return READ_BAD;
}

static read_result stopped_short(const reader *r)
{
    return failure(r) ? reader_refuse(r, failure(r)) : READ_CUT;
}

static read_result read_number(reader *r, int64_t *number)
{
    uint64_t bits = 0;
    for (int shift = 0; shift < 64; shift += 7) {
        int byte = gzgetc(r->file);
        if (byte < 0)
            return stopped_short(r);
        bits |= (uint64_t)(byte & 0x7F) << shift;
        if (byte < 0x80) {
            *number = (int64_t)(bits >> 1) ^ -(int64_t)(bits & 1);
            return READ_RECORD;
        }
    }
    return reader_refuse(r, "a number has more than 64 bits");
}

static bool within(int64_t number, int64_t least, int64_t most)
{
    return number >= least && number <= most;
}

static read_result read_data(reader *r, trace_record *record)
{
    int64_t size = 0;
    read_result result = read_number(r, &size);
    if (result != READ_RECORD)
        return result;
    if (!within(size, 0, TRACE_MAX_DATA))
        return reader_refuse(r, "a record holds at most 4 MiB");
    if (gzread(r->file, r->data, (unsigned)size) != size)
        return stopped_short(r);
    r->data[size] = 0;
    record->size = (size_t)size;
    return READ_RECORD;
}

static const char *check_numbers(reader *r, const trace_record *record)
{
    const int64_t *n = record->numbers;
    switch (record->kind) {
    case TRACE_WAIT:
        if (!within(n[0], 0, MOST_WAITING - r->waited))
            return "the waits of a trace add up to at most 1000 hours";
        r->waited += n[0];
        return NULL;
    case TRACE_TOUCH:
    case TRACE_RELEASE:
        if (!within(n[1], INT32_MIN, INT32_MAX) || !within(n[2], INT32_MIN, INT32_MAX))
            return "a touch lies out of range";
        return within(n[0], 0, FINGERS - 1) ? NULL : "the fingers are 0 to 4";
    case TRACE_I2C:
        if (!within(n[1], 0, TRACE_MAX_DATA))
            return "an I2C transaction reads at most 4 MiB";
        return within(n[0], 0, LAST_I2C_ADDRESS) ? NULL : "an I2C address has 7 bits";
    case TRACE_SETTING:
        return within(n[0], 0, UINT8_MAX) ? NULL : "there is no such setting";
    default:
        return NULL;
    }
}

/* zlib compares the checksum only when it is asked for more than there is. */
static read_result read_past_end(reader *r)
{
    if (gzgetc(r->file) >= 0)
        return reader_refuse(r, "the trace goes on after its end");
    return failure(r) ? reader_refuse(r, failure(r)) : READ_END;
}

read_result reader_next(reader *r, trace_record *record)
{
    r->records++;
    int kind = gzgetc(r->file);
    if (kind < 0)
        return stopped_short(r);
    if (kind >= TRACE_KINDS)
        return reader_refuse(r, "there is no such kind of record");
    if (kind == TRACE_END)
        return read_past_end(r);

    *record = (trace_record){.kind = (trace_kind)kind, .data = r->data};
    trace_shape shape = trace_shape_of(record->kind);
    read_result result = READ_RECORD;
    for (int i = 0; i < shape.numbers && result == READ_RECORD; i++)
        result = read_number(r, &record->numbers[i]);
    if (shape.data && result == READ_RECORD)
        result = read_data(r, record);
    const char *cause = result == READ_RECORD ? check_numbers(r, record) : NULL;
    return cause ? reader_refuse(r, cause) : result;
}
