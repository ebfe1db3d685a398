/* Defaults, and the refusal of what our parts cannot do. */
#include "emu/board/report.h"
#include "emu/bt8xxemu/emulator.h"

#include <eveline/inspect.h>
#include <stdarg.h>
#include <string.h>

enum {
    CRYSTAL_HZ = 12000000,
    MESSAGE_SIZE = 512
};

static const char no_flash[] = "flash is not emulated: only the BT815 to BT818 have it";

const char *BT8XXEMU_version(void)
{
    /* EveApps passes this to printf() as the format. */
    return "eveline " EVELINE_VERSION ", standing in for bt8xxemu\n";
}

/* With another version, the caller's structure may have another layout. */
static bool is_our_version(uint32_t version)
{
    if (version != BT8XXEMU_VERSION_API)
        report_error("the program is built for version %u of bt8xxemu's interface; this is %d",
                     version, BT8XXEMU_VERSION_API);
    return version == BT8XXEMU_VERSION_API;
}

void BT8XXEMU_defaults(uint32_t version, BT8XXEMU_EmulatorParameters *parameters,
                       BT8XXEMU_EmulatorMode mode)
{
    if (parameters && is_our_version(version))
        *parameters = (BT8XXEMU_EmulatorParameters){
            .Mode = mode,
            .Flags = BT8XXEMU_EmulatorEnableAudio | BT8XXEMU_EmulatorEnableMouse |
                     BT8XXEMU_EmulatorEnableKeyboard | BT8XXEMU_EmulatorEnableCoprocessor |
                     BT8XXEMU_EmulatorEnableRegPwmDutyEmulation};
}

void parameters_refuse(const BT8XXEMU_EmulatorParameters *p, const char *format, ...)
{
    char text[MESSAGE_SIZE];
    va_list values;
    va_start(values, format);
    vsnprintf(text, sizeof text, format, values);
    va_end(values);
    report_error("%s", text);
    if (p->Log)
        p->Log(NULL, p->UserContext, BT8XXEMU_LogError, text);
}

static void ignore(const BT8XXEMU_EmulatorParameters *p, const char *text)
{
    report_note("%s", text);
    if (p->Log)
        p->Log(NULL, p->UserContext, BT8XXEMU_LogWarning, text);
}

/* A mode's hexadecimal digits are the part's number. */
static bool name_part(BT8XXEMU_EmulatorMode mode, char name[PART_NAME_SIZE])
{
    snprintf(name, PART_NAME_SIZE, "%s%X", mode < BT8XXEMU_EmulatorBT815 ? "FT" : "BT", mode);
    eveline_part part;
    for (size_t i = 0; eveline_part_at(i, &part); i++)
        if (strcmp(part.name, name) == 0)
            return true;
    return false;
}

bool parameters_accept(uint32_t version, const BT8XXEMU_EmulatorParameters *p,
                       char part[PART_NAME_SIZE])
{
    if (!is_our_version(version))
        return false;
    if (!name_part(p->Mode, part)) {
        parameters_refuse(p,
                          "Mode 0x%X (%s) is not emulated; the parts are FT800, FT801, FT810 to "
                          "FT813 and BT880 to BT883",
                          p->Mode, part);
        return false;
    }
    if (p->Flash) {
        parameters_refuse(p, no_flash);
        return false;
    }
    if (*p->OtpFilePath || *p->CoprocessorRomFilePath)
        ignore(p, "OtpFilePath and CoprocessorRomFilePath are ignored: the coprocessor is modelled "
                  "by its behaviour");
    if (p->ExternalFrequency && p->ExternalFrequency != CRYSTAL_HZ)
        ignore(p, "ExternalFrequency is ignored: the board's crystal has 12 MHz");
    return true;
}

void BT8XXEMU_Flash_defaults(uint32_t version, BT8XXEMU_FlashParameters *parameters)
{
    if (parameters && is_our_version(version))
        *parameters = (BT8XXEMU_FlashParameters){0};
}

BT8XXEMU_Flash *BT8XXEMU_Flash_create(uint32_t version, const BT8XXEMU_FlashParameters *parameters)
{
    report_error(no_flash);
    if (parameters && is_our_version(version) && parameters->Log)
        parameters->Log(NULL, parameters->UserContext, BT8XXEMU_LogError, no_flash);
    return NULL;
}

/* These two can only be given the NULL of a refusal. */
void BT8XXEMU_Flash_destroy(BT8XXEMU_Flash *flash)
{
    (void)flash;
}

uint8_t BT8XXEMU_Flash_transferSpi4(BT8XXEMU_Flash *flash, uint8_t signals)
{
    (void)flash;
    return signals;
}
