#include "greeting.h"

#include <Arduino.h>
#include <SPI.h>

const int CS_PIN = 8;

static void send_by_spi(const uint8_t *bytes, size_t size)
{
    digitalWrite(CS_PIN, LOW);
    while (size--)
        SPI.transfer(*bytes++);
    digitalWrite(CS_PIN, HIGH);
    delay(GREETING_PAUSE_MS);
}

void setup()
{
    digitalWrite(CS_PIN, HIGH);
    pinMode(CS_PIN, OUTPUT);
    SPI.begin();
    greet(send_by_spi);
}

void loop()
{
}
