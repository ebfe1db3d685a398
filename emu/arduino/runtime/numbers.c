/* What avr-libc has and other C libraries lack. */
#include <Arduino.h>
#include <eveline/arduino.h>

static uint32_t seed = 1;

char *ultoa(unsigned long value, char *text, int base)
{
    size_t length = 0;
    if (base >= 2 && base <= 36) {
        for (unsigned long rest = value; rest || !length; rest /= (unsigned)base)
            length++;
        for (size_t i = length; i--; value /= (unsigned)base)
            text[i] = "0123456789abcdefghijklmnopqrstuvwxyz"[value % (unsigned)base];
    }
    text[length] = '\0';
    return text;
}

char *utoa(unsigned value, char *text, int base)
{
    return ultoa(value, text, base);
}

/* In other bases a negative number has the 32 bits of an Arduino's long. */
char *ltoa(long value, char *text, int base)
{
    if (value >= 0 || base != 10)
        return ultoa(value < 0 ? (uint32_t)value : (unsigned long)value, text, base);
    *text = '-';
    return ultoa(-(unsigned long)value, text + 1, base) - 1;
}

char *itoa(int value, char *text, int base)
{
    return ltoa(value, text, base);
}

char *dtostrf(double value, signed char width, unsigned char decimals, char *text)
{
    sprintf(text, "%*.*f", width, decimals, value);
    return text;
}

void randomSeed(unsigned long value)
{
    if ((uint32_t)value)
        seed = (uint32_t)value;
}

/* Park and Miller's generator, which gives the numbers that the sketch gets on an Uno. */
long eveline_arduino_random(void)
{
    seed = (uint32_t)((uint64_t)seed * 16807 % INT32_MAX);
    return seed;
}
