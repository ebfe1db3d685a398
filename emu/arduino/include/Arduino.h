/* The Arduino core for a sketch that is built for this computer. Time is virtual, and the pins are
 * numbered as an Uno's.
 *
 * Not modelled: timers, the AVR's registers except those of SPI.h, and any device but the chip and
 * an SD card. */
#ifndef Arduino_h
#define Arduino_h

#include <avr/pgmspace.h>
#include <eveline/arduino.h>
#include <eveline/libc.h>

#ifndef F_CPU
#define F_CPU 16000000L
#endif

#define LOW 0
#define HIGH 1
#define INPUT 0
#define OUTPUT 1
#define INPUT_PULLUP 2
#define CHANGE 1
#define FALLING 2
#define RISING 3
#define LSBFIRST 0
#define MSBFIRST 1
#define EXTERNAL 0
#define DEFAULT 1
#define INTERNAL 3
#define LED_BUILTIN 13

#define PI 3.14159265358979323846
#define HALF_PI (PI / 2)
#define TWO_PI (PI * 2)
#define DEG_TO_RAD (PI / 180)
#define RAD_TO_DEG (180 / PI)
#define EULER 2.71828182845904523536

#define radians(angle) ((angle)*DEG_TO_RAD)
#define degrees(angle) ((angle)*RAD_TO_DEG)
#define sq(x) ((x) * (x))
#define constrain(x, least, most) ((x) < (least) ? (least) : (x) > (most) ? (most) : (x))

#define lowByte(value) ((uint8_t)(value))
#define highByte(value) ((uint8_t)((value) >> 8))
#define _BV(n) (1 << (n))
#define bit(n) (1UL << (n))
#define bitRead(value, n) (((value) >> (n)) & 1)
#define bitSet(value, n) ((value) |= bit(n))
#define bitClear(value, n) ((value) &= ~bit(n))
#define bitToggle(value, n) ((value) ^= bit(n))
#define bitWrite(value, n, set) ((set) ? bitSet(value, n) : bitClear(value, n))

#define digitalPinToInterrupt(pin) (pin)
#define sei() interrupts()
#define cli() noInterrupts()

typedef uint8_t byte;
typedef uint16_t word;
typedef bool boolean;

enum {
    SS = 10,
    MOSI,
    MISO,
    SCK,
    A0,
    A1,
    A2,
    A3,
    A4,
    A5,
    A6,
    A7,
    SDA = A4,
    SCL = A5
};

/* B0 to B11111111: each macro names the two numbers that have one more digit than `name`. */
#define EVELINE_BITS1(name, n) name##0 = 2 * (n), name##1 = 2 * (n) + 1,
#define EVELINE_BITS2(name, n)                                                                     \
    EVELINE_BITS1(name, n) EVELINE_BITS1(name##0, 2 * (n)) EVELINE_BITS1(name##1, 2 * (n) + 1)
#define EVELINE_BITS3(name, n)                                                                     \
    EVELINE_BITS1(name, n) EVELINE_BITS2(name##0, 2 * (n)) EVELINE_BITS2(name##1, 2 * (n) + 1)
#define EVELINE_BITS4(name, n)                                                                     \
    EVELINE_BITS1(name, n) EVELINE_BITS3(name##0, 2 * (n)) EVELINE_BITS3(name##1, 2 * (n) + 1)
#define EVELINE_BITS5(name, n)                                                                     \
    EVELINE_BITS1(name, n) EVELINE_BITS4(name##0, 2 * (n)) EVELINE_BITS4(name##1, 2 * (n) + 1)
#define EVELINE_BITS6(name, n)                                                                     \
    EVELINE_BITS1(name, n) EVELINE_BITS5(name##0, 2 * (n)) EVELINE_BITS5(name##1, 2 * (n) + 1)
#define EVELINE_BITS7(name, n)                                                                     \
    EVELINE_BITS1(name, n) EVELINE_BITS6(name##0, 2 * (n)) EVELINE_BITS6(name##1, 2 * (n) + 1)
#define EVELINE_BITS8(name, n)                                                                     \
    EVELINE_BITS1(name, n) EVELINE_BITS7(name##0, 2 * (n)) EVELINE_BITS7(name##1, 2 * (n) + 1)
enum {
    EVELINE_BITS8(B, 0)
};

#ifdef __cplusplus
extern "C" {
#endif

void setup(void);
void loop(void);

#pragma GCC visibility push(default)

unsigned long millis(void);
unsigned long micros(void);
void delay(unsigned long ms);
void delayMicroseconds(unsigned int us);
void yield(void);

void pinMode(uint8_t pin, uint8_t mode);
void digitalWrite(uint8_t pin, uint8_t level);
int digitalRead(uint8_t pin);
int analogRead(uint8_t pin);
void analogWrite(uint8_t pin, int value);
void shiftOut(uint8_t data_pin, uint8_t clock_pin, uint8_t order, uint8_t value);

void attachInterrupt(uint8_t pin, void (*function)(void), int mode);
void detachInterrupt(uint8_t pin);
void interrupts(void);
void noInterrupts(void);

void randomSeed(unsigned long value);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#include <eveline/helpers.hpp>

#include <HardwareSerial.h>
#else
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#endif

#endif
