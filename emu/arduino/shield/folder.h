/* A folder as the image of an SD card: one FAT32 partition, with long names and room to spare. */
#ifndef EMU_ARDUINO_SHIELD_FOLDER_H
#define EMU_ARDUINO_SHIELD_FOLDER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    BLOCK_SIZE = 512
};

typedef struct {
    uint8_t *bytes; /* to be freed with munmap() */
    size_t size;
} volume;

/* Leaves out names that start with a dot. False, with the reason printed, on failure. */
bool folder_to_volume(const char *path, volume *v);

#endif
