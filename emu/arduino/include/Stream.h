/* Arduino's Stream: reading with a time-out, which runs in virtual time. */
#include <Arduino.h> /* first, since it includes this file when millis() is declared */

#ifndef Stream_h
#define Stream_h

#include <Print.h>

class Stream : public Print
{
  public:
    virtual int available() = 0;
    virtual int read() = 0;
    virtual int peek() = 0;

    void setTimeout(unsigned long ms) { _timeout = ms; }
    unsigned long getTimeout() { return _timeout; }

    size_t readBytes(void *to, size_t room) { return read_until(NO_BYTE, to, room); }
    size_t readBytesUntil(char last, void *to, size_t room)
    {
        return read_until(static_cast<uint8_t>(last), to, room);
    }
    String readString() { return read_string(NO_BYTE); }
    String readStringUntil(char last) { return read_string(static_cast<uint8_t>(last)); }

    bool find(const char *wanted)
    {
        String seen;
        while (!seen.endsWith(wanted)) {
            int c = timedRead();
            if (c == NO_BYTE)
                return false;
            seen += static_cast<char>(c);
        }
        return true;
    }

    long parseInt() { return read_number("-0123456789").toInt(); }
    float parseFloat() { return read_number("-0123456789.").toFloat(); }

  protected:
    unsigned long _timeout = 1000;

    int timedPeek()
    {
        unsigned long start = millis();
        int c = peek();
        while (c == NO_BYTE && millis() - start < _timeout)
            c = peek();
        return c;
    }
    int timedRead() { return timedPeek() == NO_BYTE ? NO_BYTE : read(); }

  private:
    static constexpr int NO_BYTE = -1;

    size_t read_until(int last, void *to, size_t room)
    {
        size_t size = 0;
        for (; size < room; size++) {
            int c = timedRead();
            if (c == NO_BYTE || c == last)
                break;
            static_cast<uint8_t *>(to)[size] = static_cast<uint8_t>(c);
        }
        return size;
    }

    String read_string(int last)
    {
        String text;
        for (char c; read_until(last, &c, 1);)
            text += c;
        return text;
    }

    /* Skips to one of `characters`, of which the first, the sign, may only lead. */
    String read_number(const char *characters)
    {
        String number;
        for (int c = timedPeek(); c != NO_BYTE; c = timedPeek()) {
            if (c && strchr(characters + !number.isEmpty(), c))
                number += static_cast<char>(c);
            else if (!number.isEmpty())
                break;
            read();
        }
        return number;
    }
};

#endif
