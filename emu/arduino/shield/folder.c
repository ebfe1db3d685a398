#include "emu/arduino/shield/folder.h"

#include "emu/arduino/shield/names.h"
#include "emu/board/bytes.h"
#include "emu/board/report.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>

/* The card has a fixed size, of which only the pages in use take memory. It is no larger because
 * the Gameduino library addresses it in bytes, with signed 32-bit numbers. */
enum {
    CARD_MIB = 1024,
    CARD_BLOCKS = CARD_MIB * 2048,
    PARTITION_START = 2048,
    PARTITION_BLOCKS = CARD_BLOCKS - PARTITION_START,
    RESERVED_BLOCKS = 32,
    INFO_BLOCK = 1,
    SPARE_BOOT_BLOCK = 6,
    CLUSTER_BLOCKS = 8,
    CLUSTER_SIZE = CLUSTER_BLOCKS * BLOCK_SIZE,
    FAT_COUNT = 2,
    FAT_BLOCKS = CARD_BLOCKS / CLUSTER_BLOCKS * 4 / BLOCK_SIZE,
    FAT_START = PARTITION_START + RESERVED_BLOCKS,
    DATA_START = FAT_START + FAT_COUNT * FAT_BLOCKS,
    ROOT_CLUSTER = 2,
    CLUSTER_LIMIT = ROOT_CLUSTER + (CARD_BLOCKS - DATA_START) / CLUSTER_BLOCKS,
    END_OF_CHAIN = 0x0FFFFFFF,
    FIXED_MEDIA = 0xF8,
    PARTITION_FAT32 = 0x0C,
    ATTRIBUTE_FOLDER = 0x10,
    ATTRIBUTE_FILE = 0x20,
    FIRST_OF_JANUARY_2000 = 20 << 9 | 1 << 5 | 1, /* real dates would make runs differ */
    DEEPEST = 16
};

typedef struct {
    uint8_t *card;
    uint32_t free_cluster;
} builder;

static uint8_t *block_at(const builder *b, size_t block)
{
    return b->card + block * BLOCK_SIZE;
}

static uint8_t *cluster_at(const builder *b, uint32_t cluster)
{
    return block_at(b, DATA_START + (cluster - ROOT_CLUSTER) * CLUSTER_BLOCKS);
}

static void link_cluster(builder *b, uint32_t cluster, uint32_t next)
{
    for (int fat = 0; fat < FAT_COUNT; fat++)
        bytes_put(block_at(b, FAT_START + fat * FAT_BLOCKS) + 4 * cluster, next, 4);
}

static bool fail(const char *path, const char *reason)
{
    report_error("cannot put %s on the SD card: %s", path, reason);
    return false;
}

/* Takes clusters in a row. *first is 0 for an empty file. */
static bool allocate(builder *b, const char *path, uint64_t size, uint32_t *first)
{
    uint64_t count = (size + CLUSTER_SIZE - 1) / CLUSTER_SIZE;
    if (count > CLUSTER_LIMIT - b->free_cluster)
        return fail(path, "a card made from a folder holds 1 GiB");
    *first = count ? b->free_cluster : 0;
    for (; count; count--, b->free_cluster++)
        link_cluster(b, b->free_cluster, count == 1 ? END_OF_CHAIN : b->free_cluster + 1);
    return true;
}

static void describe(uint8_t *entry, uint8_t attributes, uint32_t cluster, uint32_t size)
{
    entry[11] = attributes;
    bytes_put(entry + 20, cluster >> 16, 2);
    bytes_put(entry + 24, FIRST_OF_JANUARY_2000, 2);
    bytes_put(entry + 26, cluster, 2);
    bytes_put(entry + 28, size, 4);
}

static bool add_file(builder *b, const char *path, uint64_t size, uint8_t *entry)
{
    uint32_t cluster;
    if (!allocate(b, path, size, &cluster))
        return false;
    FILE *from = fopen(path, "rbe");
    if (!from)
        return fail(path, strerror(errno));
    bool whole = !size || fread(cluster_at(b, cluster), 1, size, from) == size;
    fclose(from);
    describe(entry, ATTRIBUTE_FILE, cluster, (uint32_t)size);
    return whole || fail(path, "it could not be read to its end");
}

static bool add_folder(builder *b, const char *path, uint32_t parent, int depth);

static bool add_member(builder *b, const char *folder, uint32_t cluster, int depth,
                       const char *name, uint8_t *entry)
{
    char path[PATH_MAX];
    struct stat status;
    if ((size_t)snprintf(path, sizeof path, "%s/%s", folder, name) >= sizeof path)
        return fail(name, strerror(ENAMETOOLONG));
    if (stat(path, &status) != 0)
        return fail(path, strerror(errno));
    if (S_ISREG(status.st_mode))
        return add_file(b, path, (uint64_t)status.st_size, entry);
    if (!S_ISDIR(status.st_mode))
        return fail(path, "it is neither a file nor a folder");
    if (depth == DEEPEST)
        return fail(path, "it lies more than 16 folders deep");
    describe(entry, ATTRIBUTE_FOLDER, b->free_cluster, 0);
    return add_folder(b, path, depth ? cluster : 0, depth + 1);
}

static uint8_t *add_dots(uint8_t *entry, size_t dots, uint32_t cluster)
{
    memset(entry, ' ', SHORT_NAME_SIZE);
    memset(entry, '.', dots);
    describe(entry, ATTRIBUTE_FOLDER, cluster, 0);
    return entry + ENTRY_SIZE;
}

static bool add_listing(builder *b, const char *path, uint32_t parent, int depth,
                        struct dirent **members, int count)
{
    size_t entries = 3; /* the two of dots, and an empty one to end with */
    for (int i = 0; i < count; i++)
        entries += names_entry_count(members[i]->d_name);
    uint32_t cluster;
    if (!allocate(b, path, entries * ENTRY_SIZE, &cluster))
        return false;
    uint8_t *directory = cluster_at(b, cluster), *entry = directory;
    if (depth)
        entry = add_dots(add_dots(entry, 1, cluster), 2, parent);
    for (int i = 0; i < count; i++, entry += ENTRY_SIZE) {
        entry = names_write(directory, entry, members[i]->d_name);
        if (!add_member(b, path, cluster, depth, members[i]->d_name, entry))
            return false;
    }
    return true;
}

static int is_visible(const struct dirent *member)
{
    return member->d_name[0] != '.';
}

/* Not alphasort(), whose order follows the locale. */
static int by_name(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

static bool add_folder(builder *b, const char *path, uint32_t parent, int depth)
{
    struct dirent **members;
    int count = scandir(path, &members, is_visible, by_name);
    if (count < 0)
        return fail(path, strerror(errno));
    bool added = add_listing(b, path, parent, depth, members, count);
    for (int i = 0; i < count; i++)
        free(members[i]);
    free(members);
    return added;
}

static void sign(uint8_t *block)
{
    bytes_put(block + 510, 0xAA55, 2);
}

static void write_partition_table(uint8_t *block)
{
    uint8_t *partition = block + 446;
    partition[4] = PARTITION_FAT32;
    bytes_put(partition + 8, PARTITION_START, 4);
    bytes_put(partition + 12, PARTITION_BLOCKS, 4);
    sign(block);
}

static void write_boot_block(uint8_t *block)
{
    static const char jump_and_maker[11] = "\xEB\x58\x90"
                                           "eveline ";
    static const char label_and_type[19] = "NO NAME    FAT32   ";
    memcpy(block, jump_and_maker, sizeof jump_and_maker);
    bytes_put(block + 11, BLOCK_SIZE, 2);
    block[13] = CLUSTER_BLOCKS;
    bytes_put(block + 14, RESERVED_BLOCKS, 2);
    block[16] = FAT_COUNT;
    block[21] = FIXED_MEDIA;
    bytes_put(block + 24, 32, 2); /* blocks a track and heads, which only have to be there */
    bytes_put(block + 26, 64, 2);
    bytes_put(block + 28, PARTITION_START, 4);
    bytes_put(block + 32, PARTITION_BLOCKS, 4);
    bytes_put(block + 36, FAT_BLOCKS, 4);
    bytes_put(block + 44, ROOT_CLUSTER, 4);
    bytes_put(block + 48, INFO_BLOCK, 2);
    bytes_put(block + 50, SPARE_BOOT_BLOCK, 2);
    block[66] = 0x29; /* says that a label and a type follow */
    memcpy(block + 71, label_and_type, sizeof label_and_type);
    sign(block);
}

static void write_info_block(uint8_t *block, uint32_t free_cluster)
{
    bytes_put(block, 0x41615252, 4);
    bytes_put(block + 484, 0x61417272, 4);
    bytes_put(block + 488, CLUSTER_LIMIT - free_cluster, 4);
    bytes_put(block + 492, free_cluster, 4);
    sign(block);
}

bool folder_to_volume(const char *path, volume *v)
{
    v->size = (size_t)CARD_BLOCKS * BLOCK_SIZE;
    v->bytes = mmap(NULL, v->size, PROT_READ | PROT_WRITE,
                    MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (v->bytes == MAP_FAILED)
        return fail(path, strerror(errno));
    builder b = {v->bytes, ROOT_CLUSTER};
    if (!add_folder(&b, path, 0, 0)) {
        munmap(v->bytes, v->size);
        return false;
    }
    link_cluster(&b, 0, (END_OF_CHAIN & ~0xFF) | FIXED_MEDIA);
    link_cluster(&b, 1, END_OF_CHAIN);
    write_partition_table(block_at(&b, 0));
    write_boot_block(block_at(&b, PARTITION_START));
    write_boot_block(block_at(&b, PARTITION_START + SPARE_BOOT_BLOCK));
    write_info_block(block_at(&b, PARTITION_START + INFO_BLOCK), b.free_cluster);
    return true;
}
