#include "generator.h"

int signal_millihertz(int note)
{
    static const int octave[12] = {110000, 116541, 123471, 130813, 138591, 146832,
                                   155563, 164814, 174614, 184997, 195998, 207652};
    int step = note - LOWEST_NOTE;
    return octave[step % 12] << step / 12;
}

/* Bhaskara's approximation, which is within 0.2 %. */
static int sine(int phase)
{
    const int64_t half = TURN / 2, x = phase % half, product = x * (half - x);
    int value = (int)(16 * PEAK * product / (5 * half * half - 4 * product));
    return phase < half ? value : -value;
}

int signal_at(waveform wave, uint32_t phase)
{
    int at = (int)(phase % TURN), from_trough = (at + TURN / 4) % TURN;
    switch (wave) {
    case WAVE_SINE:
        return sine(at);
    case WAVE_SQUARE:
        return at < TURN / 2 ? PEAK : -PEAK;
    case WAVE_TRIANGLE:
        return (from_trough < TURN / 2 ? from_trough : TURN - from_trough) - PEAK;
    default:
        return at / 2 - PEAK;
    }
}
