/* Program memory is ordinary memory here. */
#ifndef EVELINE_ARDUINO_PGMSPACE_H
#define EVELINE_ARDUINO_PGMSPACE_H

#include <eveline/libc.h>

#define PROGMEM
#define PGM_P const char *
#define PGM_VOID_P const void *
#define PSTR(text) (text)

typedef char prog_char;
typedef unsigned char prog_uchar;
typedef int8_t prog_int8_t;
typedef uint8_t prog_uint8_t;
typedef int16_t prog_int16_t;
typedef uint16_t prog_uint16_t;
typedef int32_t prog_int32_t;
typedef uint32_t prog_uint32_t;

/* An AVR reads any type at any address. */
#define EVELINE_PGM_READ(type, address)                                                            \
    (__extension__({                                                                               \
        type eveline_value;                                                                        \
        memcpy(&eveline_value, (const void *)(address), sizeof eveline_value);                     \
        eveline_value;                                                                             \
    }))
#define pgm_read_byte(address) (*(const uint8_t *)(address))
#define pgm_read_dword(address) EVELINE_PGM_READ(uint32_t, address)
#define pgm_read_float(address) EVELINE_PGM_READ(float, address)
#define pgm_read_ptr(address) EVELINE_PGM_READ(void *, address)

#ifdef __cplusplus
extern "C++" {
inline uint16_t pgm_read_word(const void *address)
{
    uint16_t word;
    memcpy(&word, address, sizeof word);
    return word;
}

/* A pointer is a word on an AVR, and tables of strings are read as such. */
template <typename T> uintptr_t pgm_read_word(T *const *address)
{
    return reinterpret_cast<uintptr_t>(*address);
}
}
#define pgm_read_word(address) pgm_read_word(address)
#else
#define pgm_read_word(address) EVELINE_PGM_READ(uint16_t, address)
#endif

#define pgm_read_byte_near(address) pgm_read_byte(address)
#define pgm_read_byte_far(address) pgm_read_byte(address)
#define pgm_read_word_near(address) pgm_read_word(address)
#define pgm_read_word_far(address) pgm_read_word(address)
#define pgm_read_dword_near(address) pgm_read_dword(address)
#define pgm_read_dword_far(address) pgm_read_dword(address)
#define pgm_read_float_near(address) pgm_read_float(address)
#define pgm_read_float_far(address) pgm_read_float(address)
#define pgm_read_ptr_near(address) pgm_read_ptr(address)
#define pgm_read_ptr_far(address) pgm_read_ptr(address)

#define memcmp_P memcmp
#define memcpy_P memcpy
#define snprintf_P snprintf
#define sprintf_P sprintf
#define strcasecmp_P strcasecmp
#define strcat_P strcat
#define strchr_P strchr
#define strcmp_P strcmp
#define strcpy_P strcpy
#define strlen_P strlen
#define strncat_P strncat
#define strncmp_P strncmp
#define strncpy_P strncpy
#define strstr_P strstr
#define vsnprintf_P vsnprintf

#endif
