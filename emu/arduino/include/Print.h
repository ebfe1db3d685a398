/* Arduino's Print: text and numbers for anything that can write a byte. */
#ifndef Print_h
#define Print_h

#include <WString.h>

#define DEC 10
#define HEX 16
#define OCT 8
#define BIN 2

class Print;

class Printable
{
  public:
    virtual ~Printable() = default;
    virtual size_t printTo(Print &to) const = 0;
};

class Print
{
  public:
    virtual ~Print() = default;
    virtual size_t write(uint8_t value) = 0;
    virtual size_t write(const uint8_t *bytes, size_t size)
    {
        size_t written = 0;
        while (written < size && write(bytes[written]))
            written++;
        return written;
    }
    size_t write(const char *text, size_t size)
    {
        return write(reinterpret_cast<const uint8_t *>(text), size);
    }
    size_t write(const char *text) { return text ? write(text, strlen(text)) : 0; }
    virtual int availableForWrite() { return 0; }
    virtual void flush() {}

    int getWriteError() { return write_error; }
    void clearWriteError() { write_error = 0; }

    size_t print(const char *text) { return write(text); }
    size_t print(const __FlashStringHelper *text) { return print(String(text)); }
    size_t print(const String &text) { return write(text.c_str(), text.length()); }
    size_t print(const Printable &thing) { return thing.printTo(*this); }
    size_t print(char c) { return write(static_cast<uint8_t>(c)); }
    size_t print(int value, int base = DEC) { return print_integer(value, base); }
    size_t print(unsigned value, int base = DEC) { return print_integer(value, base); }
    size_t print(long value, int base = DEC) { return print_integer(value, base); }
    size_t print(unsigned long value, int base = DEC) { return print_integer(value, base); }
    size_t print(double value, int decimals = 2) { return print(String(value, decimals)); }

    size_t println() { return write("\r\n"); }
    template <typename... Arguments> size_t println(const Arguments &...arguments)
    {
        size_t written = print(arguments...);
        return written + println();
    }

  protected:
    void setWriteError(int error = 1) { write_error = error; }

  private:
    int write_error = 0;

    template <typename T> size_t print_integer(T value, int base)
    {
        if (base == 0)
            return write(static_cast<uint8_t>(value));
        String digits(value, base);
        digits.toUpperCase();
        return print(digits);
    }
};

#endif
