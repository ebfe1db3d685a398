/* Keeps large blocks for the next input. AddressSanitizer maps each one afresh, and the page faults
 * of a new chip would take most of a fuzzer's time. Overruns are still caught, but not a use of
 * such a block after its release; the tests, which do without this file, catch that. */
#include <malloc.h>
#include <stdint.h>
#include <string.h>

enum {
    LARGE = 1 << 16,
    SLOTS = 32,
};

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_aligned_alloc(size_t alignment, size_t size);
void __real_free(void *block);

static struct {
    void *block;
    size_t size;
} kept[SLOTS];

static void *take(size_t size, size_t alignment)
{
    for (int i = 0; size >= LARGE && i < SLOTS; i++)
        if (kept[i].size == size && (uintptr_t)kept[i].block % alignment == 0) {
            kept[i].size = 0;
            return kept[i].block;
        }
    return NULL;
}

void *__wrap_malloc(size_t size)
{
    void *block = take(size, 1);
    return block ? block : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    void *block = take(count * size, 1);
    return block ? memset(block, 0, count * size) : __real_calloc(count, size);
}

void *__wrap_aligned_alloc(size_t alignment, size_t size)
{
    void *block = take(size, alignment);
    return block ? block : __real_aligned_alloc(alignment, size);
}

/* Slots are reused in turn, so a size that never comes again does not stay. */
void __wrap_free(void *block)
{
    static int next;
    size_t size = malloc_usable_size(block); /* exact, under the sanitizer */
    if (size < LARGE) {
        __real_free(block);
        return;
    }
    next = (next + 1) % SLOTS;
    if (kept[next].size)
        __real_free(kept[next].block);
    kept[next].block = block;
    kept[next].size = size;
}
