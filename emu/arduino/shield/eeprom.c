#include "emu/arduino/shield/eeprom.h"

#include "emu/board/report.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

static uint8_t *fail(const char *path)
{
    report_error("cannot keep the EEPROM in %s: %s", path, strerror(errno));
    return NULL;
}

static uint8_t *map_file(int fd, const char *path)
{
    uint8_t blank[EEPROM_SIZE];
    memset(blank, EEPROM_BLANK, sizeof blank);
    off_t size = lseek(fd, 0, SEEK_END);
    if (size == 0)
        size = write(fd, blank, sizeof blank);
    if (size < 0)
        return fail(path);
    if (size != EEPROM_SIZE) {
        report_error("%s is no EEPROM: it has %lld bytes, not %d", path, (long long)size,
                     EEPROM_SIZE);
        return NULL;
    }
    void *bytes = mmap(NULL, EEPROM_SIZE, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
    return bytes == MAP_FAILED ? fail(path) : bytes;
}

uint8_t *eeprom_open(const char *path)
{
    if (!path) {
        void *bytes =
            mmap(NULL, EEPROM_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        return bytes == MAP_FAILED ? fail("memory") : memset(bytes, EEPROM_BLANK, EEPROM_SIZE);
    }
    int fd = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (fd < 0)
        return fail(path);
    uint8_t *eeprom = map_file(fd, path);
    close(fd);
    return eeprom;
}

void eeprom_close(uint8_t *eeprom)
{
    if (eeprom)
        munmap(eeprom, EEPROM_SIZE);
}
