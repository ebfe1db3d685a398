/* Arduino's String. It does not build on <string>, which would take names such as `time` from the
 * sketch. */
#ifndef String_class_h
#define String_class_h

#include <eveline/libc.h>

class __FlashStringHelper;
#define F(text) (reinterpret_cast<const __FlashStringHelper *>(text))

class String
{
  public:
    String(const char *text = "") { concat(text); }
    String(const char *text, unsigned length) { splice(0, 0, text, length); }
    String(const __FlashStringHelper *text) : String(reinterpret_cast<const char *>(text)) {}
    String(const String &other) : String(other.c_str(), other.size) {}
    explicit String(char c) : String(&c, 1) {}
    explicit String(unsigned char value, int base = 10) : String(long{value}, base) {}
    explicit String(int value, int base = 10) : String(long{value}, base) {}
    explicit String(unsigned value, int base = 10) : String(value + 0UL, base) {}
    explicit String(long value, int base = 10)
    {
        char text[NUMBER_SIZE];
        concat(ltoa(value, text, base));
    }
    explicit String(unsigned long value, int base = 10)
    {
        char text[NUMBER_SIZE];
        concat(ultoa(value, text, base));
    }
    explicit String(double value, int decimals = 2)
    {
        char text[NUMBER_SIZE];
        snprintf(text, sizeof text, "%.*f", decimals, value);
        concat(text);
    }
    ~String() { free(bytes); }

    String &operator=(const String &other)
    {
        if (this != &other)
            splice(0, size, other.c_str(), other.size);
        return *this;
    }

    const char *c_str() const { return bytes ? bytes : ""; }
    unsigned length() const { return size; }
    bool isEmpty() const { return size == 0; }
    bool reserve(unsigned) { return true; }
    explicit operator bool() const { return true; }
    char *begin() { return bytes; }
    char *end() { return bytes + size; }
    const char *begin() const { return c_str(); }
    const char *end() const { return c_str() + size; }

    char charAt(unsigned at) const { return at < size ? bytes[at] : '\0'; }
    void setCharAt(unsigned at, char c) { (*this)[at] = c; }
    char operator[](unsigned at) const { return charAt(at); }
    char &operator[](unsigned at) { return at < size ? bytes[at] : (beyond = '\0'); }
    void toCharArray(char *to, unsigned room, unsigned from = 0) const
    {
        snprintf(to, room, "%s", c_str() + within(from));
    }
    void getBytes(unsigned char *to, unsigned room, unsigned from = 0) const
    {
        toCharArray(reinterpret_cast<char *>(to), room, from);
    }

    bool concat(const char *text)
    {
        return text && splice(size, 0, text, static_cast<unsigned>(strlen(text)));
    }
    bool concat(const String &other) { return splice(size, 0, other.c_str(), other.size); }
    template <typename T> bool concat(const T &value) { return concat(String(value)); }
    template <typename T> String &operator+=(const T &value)
    {
        concat(value);
        return *this;
    }
    template <typename T> String operator+(const T &value) const
    {
        String sum(*this);
        return sum += value;
    }
    friend String operator+(const char *text, const String &s) { return String(text) + s; }
    friend String operator+(char c, const String &s) { return String(c) + s; }

    int compareTo(const String &other) const { return strcmp(c_str(), other.c_str()); }
    bool equals(const String &other) const { return compareTo(other) == 0; }
    bool equalsIgnoreCase(const String &other) const
    {
        return strcasecmp(c_str(), other.c_str()) == 0;
    }
    friend bool operator==(const String &a, const String &b) { return a.equals(b); }
    friend bool operator!=(const String &a, const String &b) { return !a.equals(b); }
    friend bool operator<(const String &a, const String &b) { return a.compareTo(b) < 0; }
    friend bool operator>(const String &a, const String &b) { return b < a; }
    friend bool operator<=(const String &a, const String &b) { return !(b < a); }
    friend bool operator>=(const String &a, const String &b) { return !(a < b); }

    bool startsWith(const String &part, unsigned at = 0) const
    {
        return at <= size && strncmp(c_str() + at, part.c_str(), part.size) == 0;
    }
    bool endsWith(const String &part) const { return startsWith(part, size - part.size); }
    int indexOf(char c, unsigned from = 0) const { return indexOf(String(c), from); }
    int indexOf(const String &part, unsigned from = 0) const
    {
        const char *found = from < size ? strstr(bytes + from, part.c_str()) : nullptr;
        return found ? static_cast<int>(found - bytes) : -1;
    }
    int lastIndexOf(char c, unsigned from = ALL) const { return lastIndexOf(String(c), from); }
    int lastIndexOf(const String &part, unsigned from = ALL) const
    {
        int at = static_cast<int>(within(from));
        while (at >= 0 && !startsWith(part, at))
            at--;
        return at;
    }
    String substring(unsigned from, unsigned to = ALL) const
    {
        if (from > to)
            return substring(to, from);
        return String(c_str() + within(from), within(to) - within(from));
    }

    void remove(unsigned from, unsigned count = ALL)
    {
        if (from < size)
            splice(from, count < size - from ? count : size - from, "", 0);
    }
    void replace(char old, char with) { replace(String(old), String(with)); }
    void replace(const String &old, const String &with)
    {
        for (int at = indexOf(old); at >= 0 && old.size; at = indexOf(old, at + with.size))
            splice(at, old.size, with.c_str(), with.size);
    }
    void toLowerCase() { convert(tolower); }
    void toUpperCase() { convert(toupper); }
    void trim()
    {
        unsigned to = size;
        while (to && isspace(static_cast<unsigned char>(bytes[to - 1])))
            to--;
        remove(to);
        remove(0, static_cast<unsigned>(strspn(c_str(), " \t\n\v\f\r")));
    }

    long toInt() const { return strtol(c_str(), nullptr, 10); }
    float toFloat() const { return strtof(c_str(), nullptr); }
    double toDouble() const { return strtod(c_str(), nullptr); }

  private:
    static constexpr unsigned ALL = ~0U, NUMBER_SIZE = 72;
    char *bytes = nullptr;
    unsigned size = 0;
    char beyond = '\0'; /* what a write past the end changes */

    unsigned within(unsigned at) const { return at < size ? at : size; }

    void convert(int (*conversion)(int))
    {
        for (char &c : *this)
            c = static_cast<char>(conversion(static_cast<unsigned char>(c)));
    }

    /* Puts `added` bytes, which may be this string's own, in the place of `removed` ones. */
    bool splice(unsigned at, unsigned removed, const char *text, unsigned added)
    {
        unsigned kept = size - at - removed;
        char *fresh = static_cast<char *>(malloc(at + added + kept + 1));
        if (!fresh)
            return false;
        memcpy(fresh, c_str(), at);
        memcpy(fresh + at, text, added);
        memcpy(fresh + at + added, c_str() + at + removed, kept + 1);
        free(bytes);
        bytes = fresh;
        size = at + added + kept;
        return true;
    }
};

#endif
