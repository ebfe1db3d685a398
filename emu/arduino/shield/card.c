#include "emu/arduino/shield/card.h"

#include "emu/arduino/shield/folder.h"
#include "emu/board/crc.h"
#include "emu/board/report.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    GO_IDLE_STATE = 0,
    SEND_OP_COND = 1,
    SEND_IF_COND = 8,
    SEND_CSD = 9,
    SEND_CID = 10,
    STOP_TRANSMISSION = 12,
    SEND_STATUS = 13,
    SET_BLOCKLEN = 16,
    READ_SINGLE_BLOCK = 17,
    READ_MULTIPLE_BLOCK = 18,
    SET_WR_BLK_ERASE_COUNT = 23,
    WRITE_BLOCK = 24,
    WRITE_MULTIPLE_BLOCK = 25,
    SD_SEND_OP_COND = 41,
    APP_CMD = 55,
    READ_OCR = 58,
    CRC_ON_OFF = 59
};

enum {
    R1_IDLE = 0x01,
    R1_ILLEGAL_COMMAND = 0x04,
    R1_PARAMETER_ERROR = 0x40,
    TOKEN_BLOCK = 0xFE,
    TOKEN_ONE_OF_MANY = 0xFC,
    TOKEN_STOP = 0xFD,
    DATA_ACCEPTED = 0xE5,
    DATA_REFUSED = 0xED,
    NOTHING = 0xFF,
    COMMAND_SIZE = 6,
    REGISTER_SIZE = 16,
    CRC_SIZE = 2,
    BLOCKS_PER_SIZE_UNIT = 1024
};

struct card {
    volume volume;
    bool idle;
    unsigned transfer; /* the read or write command under way, or 0 */
    uint64_t block;    /* its next block */
    bool receiving_block;
    uint8_t in[BLOCK_SIZE + CRC_SIZE];
    size_t in_size;
    uint8_t out[BLOCK_SIZE + 16];
    size_t out_size, out_sent;
};

static bool map_image(const char *path, volume *v)
{
    int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    off_t size = fd < 0 ? -1 : lseek(fd, 0, SEEK_END);
    bool whole_blocks = size > 0 && size % BLOCK_SIZE == 0;
    void *bytes = MAP_FAILED;
    if (whole_blocks)
        bytes =
            mmap(NULL, (size_t)size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_NORESERVE, fd, 0);
    if (size >= 0 && !whole_blocks)
        report_error("%s is no image of an SD card: its %lld bytes are not whole blocks of %d",
                     path, (long long)size, BLOCK_SIZE);
    else if (bytes == MAP_FAILED)
        report_error("cannot read the SD card %s: %s", path, strerror(errno));
    if (fd >= 0)
        close(fd);
    *v = (volume){bytes, (size_t)size};
    return bytes != MAP_FAILED;
}

card *card_open(const char *path)
{
    card *c = calloc(1, sizeof *c);
    if (!c) {
        report_error("there is not enough memory for an SD card");
        return NULL;
    }
    struct stat status;
    bool is_folder = stat(path, &status) == 0 && S_ISDIR(status.st_mode);
    if (!(is_folder ? folder_to_volume(path, &c->volume) : map_image(path, &c->volume))) {
        free(c);
        return NULL;
    }
    c->idle = true;
    return c;
}

void card_close(card *c)
{
    if (c)
        munmap(c->volume.bytes, c->volume.size);
    free(c);
}

static void send_bytes(card *c, const uint8_t *bytes, size_t size)
{
    if (c->out_sent == c->out_size)
        c->out_sent = c->out_size = 0;
    memcpy(c->out + c->out_size, bytes, size);
    c->out_size += size;
}

/* The Gameduino library clocks up to three bytes between a response and its search for the token,
 * which a real card's access time covers. */
static void send_data(card *c, const uint8_t *bytes, size_t size)
{
    uint16_t crc = crc_extend(0, bytes, size);
    send_bytes(c, (uint8_t[]){NOTHING, NOTHING, NOTHING, NOTHING, TOKEN_BLOCK}, 5);
    send_bytes(c, bytes, size);
    send_bytes(c, (uint8_t[]){(uint8_t)(crc >> 8), (uint8_t)crc}, CRC_SIZE);
}

static void respond(card *c, unsigned errors)
{
    c->out_sent = c->out_size = 0;
    send_bytes(c, (uint8_t[]){NOTHING, (uint8_t)(errors | (c->idle ? R1_IDLE : 0))}, 2);
}

static uint8_t *next_block(card *c)
{
    return c->block < c->volume.size / BLOCK_SIZE ? c->volume.bytes + c->block++ * BLOCK_SIZE
                                                  : NULL;
}

static void send_block(card *c)
{
    const uint8_t *block = next_block(c);
    if (block)
        send_data(c, block, BLOCK_SIZE);
}

static void send_specific_data(card *c)
{
    /* Version 2: 25 MHz, blocks of 512 bytes, and the size less one in units of 512 KiB. */
    uint8_t csd[REGISTER_SIZE] = {0x40, 0x0E, 0, 0x32, 0x5B, 0x59, [10] = 0x7F, 0x80, 0x0A, 0x40};
    size_t size = (c->volume.size / BLOCK_SIZE - 1) / BLOCKS_PER_SIZE_UNIT;
    for (int i = 0; i < 3; i++)
        csd[9 - i] = (uint8_t)(size >> 8 * i);
    send_data(c, csd, sizeof csd);
}

static void start_transfer(card *c, unsigned command, uint32_t block)
{
    if (c->idle || block >= c->volume.size / BLOCK_SIZE) {
        respond(c, c->idle ? R1_ILLEGAL_COMMAND : R1_PARAMETER_ERROR);
        return;
    }
    c->block = block;
    if (command == READ_SINGLE_BLOCK)
        send_block(c);
    else
        c->transfer = command;
}

static void obey(card *c, unsigned command, uint32_t argument)
{
    static const uint8_t identity[REGISTER_SIZE] = "\0EVELINE";
    c->transfer = 0;
    if (command == GO_IDLE_STATE || command == SEND_OP_COND || command == SD_SEND_OP_COND)
        c->idle = command == GO_IDLE_STATE;
    respond(c, 0);
    switch (command) {
    case SEND_IF_COND:
        send_bytes(c, (uint8_t[]){0, 0, argument >> 8 & 0xF, (uint8_t)argument}, 4);
        break;
    case READ_OCR: /* ready and addressed by block, from 2.7 to 3.6 V */
        send_bytes(c, (uint8_t[]){c->idle ? 0 : 0xC0, 0xFF, 0x80, 0}, 4);
        break;
    case SEND_STATUS:
        send_bytes(c, (uint8_t[]){0}, 1);
        break;
    case SEND_CSD:
        send_specific_data(c);
        break;
    case SEND_CID:
        send_data(c, identity, sizeof identity);
        break;
    case READ_SINGLE_BLOCK:
    case READ_MULTIPLE_BLOCK:
    case WRITE_BLOCK:
    case WRITE_MULTIPLE_BLOCK:
        start_transfer(c, command, argument);
        break;
    case GO_IDLE_STATE:
    case SEND_OP_COND:
    case SD_SEND_OP_COND:
    case STOP_TRANSMISSION:
    case SET_BLOCKLEN:
    case SET_WR_BLK_ERASE_COUNT:
    case APP_CMD:
    case CRC_ON_OFF:
        break;
    default:
        respond(c, R1_ILLEGAL_COMMAND);
    }
}

static void receive_block(card *c, uint8_t mosi)
{
    c->in[c->in_size++] = mosi;
    if (c->in_size < sizeof c->in)
        return;
    uint8_t *block = next_block(c);
    if (block)
        memcpy(block, c->in, BLOCK_SIZE);
    c->out_sent = c->out_size = c->in_size = 0;
    send_bytes(c, (uint8_t[]){block ? DATA_ACCEPTED : DATA_REFUSED}, 1);
    c->receiving_block = false;
    if (c->transfer == WRITE_BLOCK)
        c->transfer = 0;
}

static void receive_command(card *c, uint8_t mosi)
{
    c->in[c->in_size++] = mosi;
    if (c->in_size < COMMAND_SIZE)
        return;
    c->in_size = 0;
    obey(c, c->in[0] & 0x3F, (uint32_t)c->in[1] << 24 | c->in[2] << 16 | c->in[3] << 8 | c->in[4]);
}

uint8_t card_exchange(card *c, uint8_t mosi)
{
    if (c->out_sent == c->out_size && c->transfer == READ_MULTIPLE_BLOCK)
        send_block(c);
    uint8_t miso = c->out_sent < c->out_size ? c->out[c->out_sent++] : NOTHING;

    if (c->receiving_block)
        receive_block(c, mosi);
    else if (c->in_size || (mosi & 0xC0) == 0x40)
        receive_command(c, mosi);
    else if (c->transfer == WRITE_BLOCK)
        c->receiving_block = mosi == TOKEN_BLOCK;
    else if (c->transfer == WRITE_MULTIPLE_BLOCK && mosi == TOKEN_STOP)
        c->transfer = 0;
    else if (c->transfer == WRITE_MULTIPLE_BLOCK)
        c->receiving_block = mosi == TOKEN_ONE_OF_MANY;
    return miso;
}

/* A block that was asked for still comes: the Gameduino library deselects the card between the
 * response and the data. */
void card_deselect(card *c)
{
    c->in_size = 0;
    c->receiving_block = false;
}
