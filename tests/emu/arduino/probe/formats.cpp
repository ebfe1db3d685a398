// What this prints with the real Arduino core on an AVR, it must print with ours.
#include "formats.h"

#include <Arduino.h>
#include <EEPROM.h>
#include <SPI.h>
#include <Wire.h>

static void show(const String &text)
{
    Serial.print(text);
    Serial.write('|');
}

static void show(long number)
{
    show(String(number));
}

static void printNumbers()
{
    Serial.print(-12);
    Serial.print(byte(200));
    Serial.print(-2L, HEX);
    Serial.print(B00101, BIN);
    Serial.print(2.71828, 3);
    Serial.print(1.5f);
    Serial.println(F("flash"));
    char text[16];
    show(dtostrf(-3.14159, 7, 2, text));
    show(ltoa(-70000, text, 10));
    show(utoa(255, text, 16));
    show(map(30, 0, 100, 1000, 0));
    show(word(1, 2) + highByte(0x1234) + bitRead(6, 2) + max(3, 4L));
    show(random(1000));
    randomSeed(42);
    show(random(-5, 500));
    show(analogRead(A0));
}

static void printStrings()
{
    String text = String("  a-b") + '-' + 12 + F("-b ");
    text.trim();
    show(text);
    show(text.indexOf('b'));
    show(text.lastIndexOf("-"));
    show(text.indexOf("c"));
    show(text.substring(6, 4).toInt());
    text.replace("-", "--");
    text.remove(1, 1);
    text.toUpperCase();
    show("<" + text + text.substring(99) + ">");
    show(text.endsWith("-B") + 2 * text.startsWith("B") + 4 * (text < "B") +
         8 * text.equalsIgnoreCase("a-b--12--b"));
    text += String(text);
    text[1] = '+';
    text.setCharAt(99, '!');
    char part[4];
    text.toCharArray(part, sizeof part);
    show(part);
    show(long(text.length()));
}

static void printFlash()
{
    static const char first[] PROGMEM = "first", second[] PROGMEM = "second";
    static const char *const table[] PROGMEM = {first, second};
    static const uint16_t words[] PROGMEM = {1, 0x0302, 4};
    char text[8];
    // NOLINTNEXTLINE(performance-no-int-to-ptr): this is how sketches read a table of strings
    memcpy_P(text, (const char *)pgm_read_word(&table[1]), sizeof second);
    show(text);
    show(pgm_read_word_near(words + 1));
    show(long(pgm_read_dword(words)));
}

static void printInput()
{
    show(Serial.parseInt());
    show(String(Serial.parseFloat()));
    show(Serial.find(const_cast<char *>("key")));
    show(Serial.readStringUntil(';'));
    Serial.setTimeout(20);
    show(Serial.readString());
    show(Serial.read());
}

void printFormats()
{
    printNumbers();
    printStrings();
    printFlash();
    printInput();
}
