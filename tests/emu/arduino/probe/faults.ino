#ifdef __AVR__
#include <alloca.h>
#include <avr/wdt.h>

void overflowStack()
{
    extern char __heap_start;
    char here;
    display.begin();
    volatile char *room = (char *)alloca(&here - &__heap_start + 40);
    room[100] = 0;
    SPI.transfer(0);
}

void writeBeyondRam()
{
    *(volatile char *)0xF000 = 1;
}

void letWatchdogBite()
{
    MCUSR = 0;
    wdt_disable();
    display.begin();
    if (EEPROM.read(0) == BITTEN) {
        report("reborn", display.read(REG_ID));
        return;
    }
    EEPROM.write(0, BITTEN);
    wdt_enable(WDTO_500MS);
    noInterrupts();
    for (;;)
        ;
}
#endif
