/* The part of Arduino.h that needs C++. */
#ifndef EVELINE_HELPERS_HPP
#define EVELINE_HELPERS_HPP

#include <eveline/arduino.h>
#include <eveline/libc.h>

/* Not macros, which would break the standard headers. */
template <typename A, typename B> constexpr auto min(A a, B b)
{
    return a < b ? a : b;
}

template <typename A, typename B> constexpr auto max(A a, B b)
{
    return a > b ? a : b;
}

/* An AVR's abs() is a macro, which takes unsigned numbers too. */
inline unsigned abs(unsigned value)
{
    return value;
}

inline unsigned long abs(unsigned long value)
{
    return value;
}

inline uint16_t makeWord(uint16_t value)
{
    return value;
}

inline uint16_t makeWord(uint8_t high, uint8_t low)
{
    return static_cast<uint16_t>(high << 8 | low);
}
#define word(...) makeWord(__VA_ARGS__)

inline long random(long limit)
{
    return limit ? eveline_arduino_random() % limit : 0;
}

inline long random(long least, long limit)
{
    return least < limit ? least + random(limit - least) : least;
}

inline long map(long x, long from_low, long from_high, long to_low, long to_high)
{
    /* An AVR survives a division by zero. */
    long span = from_high - from_low;
    return span ? (x - from_low) * (to_high - to_low) / span + to_low : to_low;
}

/* No buzzer, reference voltage or pulse is there. */
inline void tone(uint8_t, unsigned, unsigned long = 0) {}

inline void noTone(uint8_t) {}

inline void analogReference(uint8_t) {}

inline unsigned long pulseIn(uint8_t, uint8_t, unsigned long timeout_us = 1000000)
{
    delayMicroseconds(static_cast<unsigned>(timeout_us));
    return 0;
}

#define isAlpha(c) (isalpha(c) != 0)
#define isAlphaNumeric(c) (isalnum(c) != 0)
#define isControl(c) (iscntrl(c) != 0)
#define isDigit(c) (isdigit(c) != 0)
#define isGraph(c) (isgraph(c) != 0)
#define isHexadecimalDigit(c) (isxdigit(c) != 0)
#define isLowerCase(c) (islower(c) != 0)
#define isPrintable(c) (isprint(c) != 0)
#define isPunct(c) (ispunct(c) != 0)
#define isSpace(c) (isspace(c) != 0)
#define isUpperCase(c) (isupper(c) != 0)
#define isWhitespace(c) (isblank(c) != 0)

#endif
