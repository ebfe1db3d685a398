uint8_t askCard(uint8_t command, uint32_t argument)
{
    digitalWrite(CARD_CS, LOW);
    SPI.transfer(0x40 | command);
    SPI.transfer16(argument >> 16);
    SPI.transfer16(argument);
    SPI.transfer(0x95);
    uint8_t answer = 0xFF;
    for (int i = 0; i < 8 && answer == 0xFF; i++)
        answer = SPI.transfer(0xFF);
    return answer;
}

// The card is found before the chip, and read between accesses to it.
void useCard()
{
    const uint8_t RESET = 0, START = 1, READ = 17, DATA_TOKEN = 0xFE;
    SPI.begin();
    deselect(CARD_CS);
    report("reset", askCard(RESET, 0));
    bool ready = askCard(START, 0) == 0;
    deselect(CARD_CS);
    display.begin();
    if (!ready || askCard(READ, 0) != 0)
        return;
    while (SPI.transfer(0xFF) != DATA_TOKEN)
        ;
    for (int i = 0; i < 510; i++)
        SPI.transfer(0xFF);
    report("signature", String(SPI.transfer16(0xFFFF), HEX));
    SPI.transfer16(0xFFFF);
    deselect(CARD_CS);
    report("id", display.read(REG_ID));
}
