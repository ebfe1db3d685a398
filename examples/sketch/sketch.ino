// A tea timer that remembers its setting. Run it with: eveline-sketch examples/sketch
#include "Display.h"

#include <EEPROM.h>

enum Button {
    NO_BUTTON,
    LESS,
    START,
    MORE
};

const int MOST_MINUTES = 9;
const unsigned long MINUTE = 60000;

Display display(10, 8);
int minutes = 3;
bool running;
unsigned long startedAt;
Button held;

void setup()
{
    Serial.begin(115200);
    if (EEPROM.read(0) >= 1 && EEPROM.read(0) <= MOST_MINUTES)
        minutes = EEPROM.read(0);
    display.begin();
}

void loop()
{
    Button touched = Button(display.read(REG_TOUCH_TAG));
    if (touched != held)
        press(touched);
    held = touched;
    if (running && secondsLeft() == 0) {
        running = false;
        Serial.println(F("The tea is ready"));
    }
    draw();
}

void press(Button button)
{
    if (button == START) {
        running = !running;
        startedAt = millis();
    } else if (button != NO_BUTTON && !running) {
        minutes = constrain(minutes + (button == MORE ? 1 : -1), 1, MOST_MINUTES);
        EEPROM.update(0, minutes);
    }
}

int secondsLeft()
{
    unsigned long passed = running ? millis() - startedAt : 0;
    return minutes * 60 - min(passed, minutes * MINUTE) / 1000;
}

void draw()
{
    int left = secondsLeft();
    char clock[8];
    snprintf(clock, sizeof clock, "%d:%02d", left / 60, left % 60);

    display.beginFrame(0x14202B);
    display.color(0x8FA6B8);
    display.text(240, 36, 28, running ? "Brewing" : "Tea timer");
    display.color(0xFFFFFF);
    display.text(240, 96, 31, clock);
    display.progress(48, 146, 384, 10, left, minutes * 60);
    drawButton(LESS, 40, 90, "-");
    drawButton(START, 145, 190, running ? "Stop" : "Start");
    drawButton(MORE, 350, 90, "+");
    display.endFrame();
}

void drawButton(Button button, int x, int width, const char *label)
{
    uint32_t color = button == held ? 0xE09F3E : button == START ? 0x2A9D8F : 0x33475B;
    display.button(x, 190, width, 56, button, color, label);
}
