#include "emu/avr/image.h"

#include "emu/board/bytes.h"
#include "emu/board/files.h"
#include "emu/board/report.h"

#include <ctype.h>
#include <elf.h>
#include <stdlib.h>
#include <string.h>

/* The AVR linker's addresses. Fuses and lock bits follow the EEPROM. */
enum {
    RAM_START = 0x800000,
    EEPROM_START = 0x810000,
    EEPROM_END = 0x820000,
    LARGEST_FILE = 64 << 20
};

enum {
    HEX_DATA,
    HEX_END,
    HEX_SEGMENT,
    HEX_START_SEGMENT,
    HEX_UPPER_ADDRESS,
    HEX_START_ADDRESS
};

enum {
    HEX_HEADER = 4, /* size, address and type */
    HEX_LONGEST = HEX_HEADER + UINT8_MAX + 1
};

/* The functions below return NULL, or what is wrong. */
static const char *store(image *program, uint64_t address, const uint8_t *bytes, size_t size)
{
    if (address >= EEPROM_START && address < EEPROM_END) {
        if (address - EEPROM_START + size > EEPROM_SIZE)
            return "it has data beyond the 4 KiB of a Mega's EEPROM";
        memcpy(program->eeprom + (address - EEPROM_START), bytes, size);
    } else if (size && (address < RAM_START || address >> 24)) {
        if (address + size > IMAGE_FLASH_SIZE)
            return "it has data beyond the 256 KiB of a Mega's flash, so it is for another "
                   "processor";
        memcpy(program->flash + address, bytes, size);
        if (address + size > program->flash_used)
            program->flash_used = (size_t)address + size;
    }
    return NULL;
}

#define FIELD(bytes, type, name) bytes_get((bytes) + offsetof(type, name), sizeof((type){0}.name))

static void note_variables(image *program, const uint8_t *segment)
{
    uint32_t end = FIELD(segment, Elf32_Phdr, p_vaddr) + FIELD(segment, Elf32_Phdr, p_memsz);
    if (end > RAM_START + program->variables_end && end < EEPROM_START)
        program->variables_end = end - RAM_START;
}

static const char *read_elf(image *program, const uint8_t *file, size_t size)
{
    static const char cut_short[] = "the ELF file is cut short";
    if (size < sizeof(Elf32_Ehdr))
        return cut_short;
    if (file[EI_CLASS] != ELFCLASS32 || FIELD(file, Elf32_Ehdr, e_machine) != EM_AVR)
        return "the ELF file is not for an AVR";
    if (FIELD(file, Elf32_Ehdr, e_type) != ET_EXEC)
        return "it is an object file, which has yet to be linked";
    const char *problem = NULL;
    uint64_t at = FIELD(file, Elf32_Ehdr, e_phoff);
    for (uint32_t left = FIELD(file, Elf32_Ehdr, e_phnum); left && !problem; left--) {
        if (at + sizeof(Elf32_Phdr) > size)
            return cut_short;
        const uint8_t *segment = file + at;
        at += sizeof(Elf32_Phdr);
        uint64_t from = FIELD(segment, Elf32_Phdr, p_offset);
        uint32_t length = FIELD(segment, Elf32_Phdr, p_filesz);
        if (FIELD(segment, Elf32_Phdr, p_type) != PT_LOAD)
            continue;
        note_variables(program, segment);
        if (!length)
            continue;
        if (from + length > size)
            return cut_short;
        problem = store(program, FIELD(segment, Elf32_Phdr, p_paddr), file + from, length);
    }
    return problem;
}

static const char *decode_record(const uint8_t *text, size_t length, uint8_t record[HEX_LONGEST])
{
    size_t size = length / 2;
    if (text[0] != ':' || length % 2 == 0 || size <= HEX_HEADER || size > HEX_LONGEST)
        return "this is no Intel HEX record";
    uint8_t sum = 0;
    for (size_t i = 0; i < size; i++) {
        const uint8_t *pair = text + 1 + 2 * i;
        if (!isxdigit(pair[0]) || !isxdigit(pair[1]))
            return "this record holds something other than hexadecimal digits";
        record[i] = (uint8_t)strtoul((char[]){(char)pair[0], (char)pair[1], '\0'}, NULL, 16);
        sum += record[i];
    }
    if (size != HEX_HEADER + record[0] + 1u)
        return "this record is not as long as it says";
    return sum ? "this record's checksum is wrong" : NULL;
}

static const char *obey_record(image *program, const uint8_t *record, uint32_t *base)
{
    const uint8_t *data = record + HEX_HEADER;
    switch (record[3]) {
    case HEX_DATA:
        return store(program, (uint64_t)*base + (record[1] << 8 | record[2]), data, record[0]);
    case HEX_SEGMENT:
    case HEX_UPPER_ADDRESS:
        if (record[0] != 2)
            return "an address record must hold two bytes";
        *base = (uint32_t)(data[0] << 8 | data[1]) << (record[3] == HEX_SEGMENT ? 4 : 16);
        return NULL;
    default:
        return record[3] > HEX_START_ADDRESS ? "this record's type is unknown" : NULL;
    }
}

static const char *read_hex(image *program, const uint8_t *file, size_t size, unsigned *line)
{
    uint32_t base = 0;
    *line = 1;
    for (size_t at = 0; at < size;) {
        size_t length = 0;
        while (at + length < size && !isspace(file[at + length]))
            length++;
        if (!length) {
            *line += file[at++] == '\n';
            continue;
        }
        uint8_t record[HEX_LONGEST] = {0};
        const char *problem = decode_record(file + at, length, record);
        if (!problem)
            problem = obey_record(program, record, &base);
        if (problem || record[3] == HEX_END)
            return problem;
        at += length;
    }
    return "the file is cut short: it has no end record";
}

bool image_read(image *program, const char *path)
{
    uint8_t *file;
    size_t size;
    int error = file_read_whole(path, LARGEST_FILE, &file, &size);
    if (error) {
        report_error("cannot read %s: %s", path, strerror(error));
        return false;
    }
    memset(program, IMAGE_ERASED, sizeof *program);
    program->flash_used = program->variables_end = 0;
    unsigned line = 0;
    bool is_elf = size >= SELFMAG && memcmp(file, ELFMAG, SELFMAG) == 0;
    const char *problem =
        is_elf ? read_elf(program, file, size) : read_hex(program, file, size, &line);
    free(file);
    if (problem && line)
        report_error("%s:%u: %s", path, line, problem);
    else if (problem || !program->flash_used)
        report_error("%s: %s", path, problem ? problem : "it holds no program");
    return !problem && program->flash_used;
}

unsigned image_word(const image *program, size_t address)
{
    return bytes_get(program->flash + address % IMAGE_FLASH_SIZE, 2);
}
