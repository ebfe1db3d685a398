/* The display-list instructions as data, for tools and messages: names and argument fields. */
#ifndef CORE_INSTRUCTIONS_H
#define CORE_INSTRUCTIONS_H

#include "core/dl.h"
#include "core/part.h"

enum {
    MAX_FIELDS = 5,
    SPELLING_SIZE = 80,
};

/* How a field's value is spelt. Those from FIELD_PRIMITIVE on have names. */
typedef enum {
    FIELD_NUMBER,
    FIELD_SIGNED,
    FIELD_ADDRESS,
    FIELD_PRIMITIVE,
    FIELD_FORMAT,
    FIELD_TEST,
    FIELD_BLEND,
    FIELD_STENCIL_OP,
    FIELD_FILTER,
    FIELD_WRAP,
    FIELD_KINDS,
} field_kind;

typedef struct {
    const char *name;
    dl_opcode opcode;
    struct {
        uint8_t shift, bits; /* 0 bits past the last */
        uint8_t kind;
    } fields[MAX_FIELDS];
} instruction;

/* NULL past the last. FT80x has narrower scissor fields. */
const instruction *instruction_at(const family *of, size_t index);
bool instruction_supported(const family *of, dl_opcode opcode);

/* "LINE_STRIP" and the like; NULL where the value has no name. Values with names lie below 32. */
const char *instruction_value_name(field_kind kind, uint32_t value);

/* The word as its macro, or in hexadecimal where no macro gives it. Returns `text`. */
const char *instruction_spell(const family *of, uint32_t word, char text[SPELLING_SIZE]);

#endif
