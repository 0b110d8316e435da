/* -fhardened turns on _FORTIFY_SOURCE and libstdc++'s assertions. */
// { dg-do run }
// { dg-era-needs-gcc 14 }
// { dg-options "-std=c++20 -fhardened" }
// { dg-era-fails 1 "buffer overflow detected" }
// { dg-era-fails 2 "Assertion .* failed" }
// { dg-era-fails 3 "Assertion .* failed" }
#include "../test.h"

#include <array>
#include <cstring>
#include <optional>
#include <span>
#include <string_view>

char buffer[16];

TESTED void append(const char *text, size_t used, size_t length)
{
    if (used <= sizeof buffer && length <= sizeof buffer - used)
        memcpy(buffer, text, used + length); // { dg-era check }
}

TESTED void append_too_much(const char *text, size_t used, size_t length)
{
    if (used <= sizeof buffer && length <= sizeof buffer)
        memcpy(buffer, text, used + length); // { dg-era kept }
}

TESTED int element(const std::array<int, 8> &items, size_t from, size_t offset)
{
    if (from > items.size() || offset >= items.size() - from)
        return 0;
    return items[from + offset]; // { dg-era check }
}

TESTED size_t slice(std::span<int> items, size_t from, size_t to)
{
    if (from > to || to > items.size())
        return 0;
    return items.last(from + (to - from) / 2).size(); // { dg-era check }
}

TESTED size_t long_slice(std::span<int> items, size_t from, size_t to)
{
    if (from > to || to > items.size())
        return 0;
    return items.last(from + to).size(); // { dg-era kept }
}

TESTED size_t strip(std::string_view text, size_t from, size_t to)
{
    if (from > to || to > text.size())
        return 0;
    text.remove_prefix(from + (to - from) / 2); // { dg-era check }
    return text.size();
}

TESTED int engaged(int a, int b, int c)
{
    if (a >= b || b >= c)
        return 0;
    return *(a + 1 < c ? std::optional(a + 1) : std::nullopt); // { dg-era check }
}

TESTED int maybe_engaged(int a, int b, int c)
{
    if (a >= b || b > c)
        return 0;
    return *(a + 1 < c ? std::optional(a + 1) : std::nullopt); // { dg-era kept }
}

int main(int argc, char **argv)
{
    long twin = chosen_twin(argc, argv);
    std::array<int, 8> items = {1, 2, 3, 4, 5, 6, 7, 8};
    append("0123456789abcdef", 8, 8);
    append_too_much("0123456789abcdef", 8, twin == 1 ? 9 : 8);
    EXPECT(element(items, 3, 4) == 8 && strip("abc", 1, 3) == 1);
    EXPECT(slice(items, 1, 8) == 4 && long_slice(items, twin == 2, 8) == 8);
    EXPECT(engaged(1, 2, 3) == 2 && maybe_engaged(1, 2, twin == 3 ? 2 : 3) == 2);
}
