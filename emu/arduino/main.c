/* In an archive, so that a sketch with a main() of its own keeps that, as on an Arduino. */
#include <Arduino.h>

int main(void)
{
    yield(); /* opens the window before a slow setup() */
    setup();
    for (;;) {
        loop();
        yield();
    }
}
