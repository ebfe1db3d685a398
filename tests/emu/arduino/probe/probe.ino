// The firmware of the tests, the same for this computer, an Uno and a Mega. It reads the name of a
// scene from the serial port, plays it, and prints what it found.
#include <Display.h>
#include <EEPROM.h>
#include <SPI.h>

#include "formats.h"

enum {
    OTHER_CS = 3,
    CARD_CS = 4,
    PD_N = 6,
    CS_N = 7
};

const uint8_t BITTEN = 1; // in the EEPROM, which outlasts the watchdog's reset

struct Scene {
    const char *name;
    void (*play)();
};

const Scene scenes[] = {
    {"wake", wakeAmongOtherDevices}, {"asleep", readWithoutWaking},
    {"power", powerDownAndUp},       {"time", measureTime},
    {"interrupt", awaitInterrupt},   {"idle", showGreen},
    {"spin", spinForGood},           {"card", useCard},
    {"eeprom", countRuns},           {"formats", printFormats},
    {"mode", useWrongMode},
#ifdef __AVR__
    {"stack", overflowStack},        {"crash", writeBeyondRam},
    {"watchdog", letWatchdogBite},
#endif
};

Display display(CS_N, PD_N);

void setup()
{
    Serial.begin(115200);
    String wanted = EEPROM.read(0) == BITTEN ? "watchdog" : Serial.readStringUntil('\n');
    for (const Scene &scene : scenes)
        if (wanted == scene.name)
            scene.play();
    if (wanted != "idle") {
        Serial.flush();
        exit(0);
    }
}

void loop()
{
}

template <typename T> void report(const char *name, T value)
{
    Serial.print(name);
    Serial.print('=');
    Serial.print(value);
    Serial.print(' ');
}

void deselect(uint8_t pin)
{
    digitalWrite(pin, HIGH);
    pinMode(pin, OUTPUT);
}

void wakeAmongOtherDevices()
{
    SPI.begin();
    deselect(OTHER_CS);
    for (int size = 1; size < 10; size++) {
        digitalWrite(OTHER_CS, LOW);
        for (int i = 0; i < size; i++)
            SPI.transfer(0x11);
        digitalWrite(OTHER_CS, HIGH);
    }
    display.begin();
    report("id", display.read(REG_ID));
}

void readWithoutWaking()
{
    SPI.begin();
    deselect(CS_N);
    for (int i = 0; i < 200; i++, delay(10))
        display.read(REG_ID);
}

void powerDownAndUp()
{
    display.begin();
    digitalWrite(PD_N, LOW);
    delay(5);
    report("id", display.read(REG_ID));
    display.begin();
    report("again", display.read(REG_ID));
}

unsigned long timeOfBytes(uint32_t hz)
{
    SPI.beginTransaction(SPISettings(hz, MSBFIRST, SPI_MODE0));
    unsigned long start = micros();
    for (int i = 0; i < 1000; i++)
        SPI.transfer(0);
    return micros() - start;
}

void measureTime()
{
    const uint32_t CLOCKS_PER_MS = 60000;
    display.begin();
    uint32_t start = display.read(REG_CLOCK);
    delay(100);
    report("delay", (display.read(REG_CLOCK) - start) / CLOCKS_PER_MS);

    start = display.read(REG_CLOCK);
    for (unsigned long from = micros(); micros() - from < 50000;)
        ;
    report("poll", (display.read(REG_CLOCK) - start) / CLOCKS_PER_MS);

    // What the loop itself takes cancels out.
    report("spi", (timeOfBytes(250000) - timeOfBytes(1000000) + 500) / 1000);
}

volatile int edges;

void awaitInterrupt()
{
    const uint32_t REG_INT_FLAGS = 0x3020A8, REG_INT_EN = 0x3020AC, REG_INT_MASK = 0x3020B0;
    const uint32_t INT_SWAP = 1;
    const int pin = Serial.parseInt();
    showGreen();
    delay(100);
    display.read(REG_INT_FLAGS);
    display.write(REG_INT_MASK, INT_SWAP);
    display.write(REG_INT_EN, 1);
    pinMode(pin, INPUT_PULLUP);
    attachInterrupt(
        digitalPinToInterrupt(pin), [] { edges++; }, FALLING);
    report("before", digitalRead(pin));

    display.beginFrame(0);
    display.endFrame();
    while (!edges)
        ;
    display.read(REG_ID);
    report("during", digitalRead(pin));
    display.read(REG_INT_FLAGS);
    report("after", digitalRead(pin));
    report("edges", edges);
}

void showGreen()
{
    display.begin();
    display.beginFrame(0x00FF00);
    display.endFrame();
}

void spinForGood()
{
    showGreen();
    for (;;)
        ;
}

void countRuns()
{
    uint16_t runs;
    EEPROM.put(100, uint16_t(EEPROM.get(100, runs) + 1));
    report("runs", EEPROM.get(100, runs));
}

void useWrongMode()
{
    display.begin();
    SPI.setDataMode(SPI_MODE1);
    display.read(REG_ID);
    SPI.setBitOrder(LSBFIRST);
    digitalWrite(CS_N, LOW);
    SPI.transfer(0x0C); // REG_ID's address, mirrored
    SPI.transfer16(0x0004);
    SPI.transfer(0);
    report("mirrored", SPI.transfer(0));
    digitalWrite(CS_N, HIGH);
}
