/* eveline's stand-in for Bridgetek's emulator library, version 12 of its interface. The names,
 * values and layouts are those that programs written for that library expect.
 *
 * Any thread may call. The callbacks other than Main and MCUSleep run on a thread of the library's,
 * one at a time, and may call it in turn. Every function accepts a NULL emulator. */
#ifndef BT8XXEMU_H
#define BT8XXEMU_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define BT8XXEMU_VERSION_API 12
#define BT8XXEMU_API __attribute__((visibility("default")))

#ifndef EVE_TCHAR_DEFINED
#define EVE_TCHAR_DEFINED
typedef char eve_tchar_t;
#endif

typedef uint32_t argb8888;
typedef void BT8XXEMU_Emulator;
typedef void BT8XXEMU_Flash;

/* ---- Setting up ---- */

typedef enum {
    BT8XXEMU_EmulatorFT800 = 0x800,
    BT8XXEMU_EmulatorFT801,
    BT8XXEMU_EmulatorFT810 = 0x810,
    BT8XXEMU_EmulatorFT811,
    BT8XXEMU_EmulatorFT812,
    BT8XXEMU_EmulatorFT813,
    BT8XXEMU_EmulatorBT815 = 0x815, /* these four are refused */
    BT8XXEMU_EmulatorBT816,
    BT8XXEMU_EmulatorBT817,
    BT8XXEMU_EmulatorBT818,
    BT8XXEMU_EmulatorBT880 = 0x880,
    BT8XXEMU_EmulatorBT881,
    BT8XXEMU_EmulatorBT882,
    BT8XXEMU_EmulatorBT883
} BT8XXEMU_EmulatorMode;

typedef enum {
    BT8XXEMU_EmulatorEnableAudio = 1 << 1,               /* the window plays sound */
    BT8XXEMU_EmulatorEnableMouse = 1 << 3,               /* the window takes touches */
    BT8XXEMU_EmulatorEnableRegPwmDutyEmulation = 1 << 8, /* the backlight dims Graphics' frames */

    /* These are kept, and change nothing. */
    BT8XXEMU_EmulatorEnableKeyboard = 1 << 0,
    BT8XXEMU_EmulatorEnableCoprocessor = 1 << 2,
    BT8XXEMU_EmulatorEnableDebugShortkeys = 1 << 4,
    BT8XXEMU_EmulatorEnableGraphicsMultithread = 1 << 5,
    BT8XXEMU_EmulatorEnableDynamicDegrade = 1 << 6,
    BT8XXEMU_EmulatorEnableTouchTransformation = 1 << 9,
    BT8XXEMU_EmulatorEnableStdOut = 1 << 10,
    BT8XXEMU_EmulatorEnableBackgroundPerformance = 1 << 11,
    BT8XXEMU_EmulatorEnableMainPerformance = 1 << 12,
    BT8XXEMU_EmulatorEnableHSFPreview = 1 << 13
} BT8XXEMU_EmulatorFlags;

typedef enum {
    BT8XXEMU_FrameBufferChanged = 1 << 0,  /* the pixels differ from those of the last call */
    BT8XXEMU_FrameBufferComplete = 1 << 1, /* set with every frame */
    BT8XXEMU_FrameChanged = 1 << 2,        /* set together with FrameBufferChanged */
    BT8XXEMU_FrameSwap = 1 << 3            /* a display list was swapped in since the last call */
} BT8XXEMU_FrameFlags;

typedef enum {
    BT8XXEMU_LogError,
    BT8XXEMU_LogWarning,
    BT8XXEMU_LogMessage
} BT8XXEMU_LogType;

/* Each callback may be NULL, and gets UserContext as `user`. */
typedef struct {
    /* The firmware, which BT8XXEMU_run() calls. */
    void (*Main)(BT8XXEMU_Emulator *handle, void *user);
    int Flags;
    BT8XXEMU_EmulatorMode Mode;
    uint32_t MousePressure;         /* REG_TOUCH_RZ under the mouse; 0 for the usual value */
    uint32_t ExternalFrequency;     /* ignored: the crystal has 12 MHz */
    uint32_t ReduceGraphicsThreads; /* ignored */
    /* Sleeps in the library's stead, when the firmware's traffic has run ahead of real time. */
    void (*MCUSleep)(BT8XXEMU_Emulator *handle, void *user, int milliseconds);
    eve_tchar_t RomFilePath[260];            /* as --rom; "" for the built-in fonts */
    eve_tchar_t OtpFilePath[260];            /* ignored */
    eve_tchar_t CoprocessorRomFilePath[260]; /* ignored */
    /* Takes the window's place. It gets each frame, valid during the call, or `lit` 0 and no pixels
     * while none is scanned out. Returning 0 ends the emulator, as closing a window does. */
    int (*Graphics)(BT8XXEMU_Emulator *handle, void *user, int lit, const argb8888 *pixels,
                    uint32_t width, uint32_t height, BT8XXEMU_FrameFlags flags);
    /* Gets diagnostics and refusals, which also go to standard error. */
    void (*Log)(BT8XXEMU_Emulator *handle, void *user, BT8XXEMU_LogType type, const char *text);
    /* Told once if the emulator ends other than by BT8XXEMU_stop(). */
    void (*Close)(BT8XXEMU_Emulator *handle, void *user);
    void *UserContext;
    BT8XXEMU_Flash *Flash; /* must be NULL */
} BT8XXEMU_EmulatorParameters;

BT8XXEMU_API const char *BT8XXEMU_version(void);

/* `version` is BT8XXEMU_VERSION_API, here and below. */
BT8XXEMU_API void BT8XXEMU_defaults(uint32_t version, BT8XXEMU_EmulatorParameters *parameters,
                                    BT8XXEMU_EmulatorMode mode);

/* ---- An emulator's life ---- */

/* Stores a chip that is awake and booted in *result, or NULL if the parameters are refused.
 * With a Main, it calls that, and returns with the emulator stopped. */
BT8XXEMU_API void BT8XXEMU_run(uint32_t version, BT8XXEMU_Emulator **result,
                               const BT8XXEMU_EmulatorParameters *parameters);
BT8XXEMU_API int BT8XXEMU_isRunning(BT8XXEMU_Emulator *handle);

/* No callback begins after this, and the bus reads zeros. */
BT8XXEMU_API void BT8XXEMU_stop(BT8XXEMU_Emulator *handle);

/* Stops it, if need be, and frees it. */
BT8XXEMU_API void BT8XXEMU_destroy(BT8XXEMU_Emulator *handle);

/* Returns whether the flag is set now. */
BT8XXEMU_API int BT8XXEMU_setFlag(BT8XXEMU_Emulator *handle, BT8XXEMU_EmulatorFlags flag, int on);

/* ---- Its pins and panel ---- */

/* Nonzero takes CS_N low. */
BT8XXEMU_API void BT8XXEMU_chipSelect(BT8XXEMU_Emulator *handle, int selected);
BT8XXEMU_API uint8_t BT8XXEMU_transfer(BT8XXEMU_Emulator *handle, uint8_t mosi);

/* Nonzero while INT_N is low. */
BT8XXEMU_API int BT8XXEMU_hasInterrupt(BT8XXEMU_Emulator *handle);

/* Fingers 0 to 4, in the frame's pixels. `pressure` becomes REG_TOUCH_RZ. */
BT8XXEMU_API void BT8XXEMU_touchSetXY(BT8XXEMU_Emulator *handle, int finger, int x, int y,
                                      int pressure);
BT8XXEMU_API void BT8XXEMU_touchResetXY(BT8XXEMU_Emulator *handle, int finger);

/* ---- Flash, which none of our parts has. These let a program link, and refuse. ---- */

typedef struct {
    eve_tchar_t DeviceType[26];
    ptrdiff_t SizeBytes;
    eve_tchar_t DataFilePath[260], StatusFilePath[260];
    int Persistent, StdOut;
    void *Data;
    ptrdiff_t DataSizeBytes;
    void (*Log)(BT8XXEMU_Flash *flash, void *user, BT8XXEMU_LogType type, const char *text);
    void *UserContext;
} BT8XXEMU_FlashParameters;

BT8XXEMU_API void BT8XXEMU_Flash_defaults(uint32_t version, BT8XXEMU_FlashParameters *parameters);

/* Always NULL, with the reason logged. */
BT8XXEMU_API BT8XXEMU_Flash *BT8XXEMU_Flash_create(uint32_t version,
                                                   const BT8XXEMU_FlashParameters *parameters);
BT8XXEMU_API void BT8XXEMU_Flash_destroy(BT8XXEMU_Flash *flash);
BT8XXEMU_API uint8_t BT8XXEMU_Flash_transferSpi4(BT8XXEMU_Flash *flash, uint8_t signals);

#ifdef __cplusplus
}
#endif

#endif
