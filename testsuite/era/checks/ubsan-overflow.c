/* UBSan's checks of signed overflow. */
// { dg-do run }
// { dg-options "-fsanitize=signed-integer-overflow" }
// { dg-era-variant "-fsanitize-recover=all" }
// { dg-era-variant "-fno-sanitize-recover=all" }
// { dg-era-variant "-fsanitize-undefined-trap-on-error" }
// { dg-era-fails 1 {2147483647 \+ 1 cannot|SIGILL|SIGTRAP} }
// { dg-era-fails 2 {2147483647 - -1 cannot|SIGILL|SIGTRAP} }
// { dg-era-fails 3 {\* 4 cannot|SIGILL|SIGTRAP} }
#include "../test.h"

TESTED int next(int at, int middle, int end)
{
    if (at >= middle || middle >= end)
        return 0;
    return at + 2; // { dg-era check }
}

TESTED int next_of_the_end(int at, int end)
{
    if (at > end)
        return 0;
    return at + 1; // { dg-era kept }
}

TESTED int distance(int first, int middle, int last)
{
    if (first > middle || middle > last)
        return 0;
    if (__builtin_sub_overflow_p(last, first, 0))
        return 0;
    return last - middle; // { dg-era check }
}

TESTED int distance_from_negative(int first, int last)
{
    if (first > last)
        return 0;
    return last - first; // { dg-era kept }
}

TESTED int scale(int first, int last)
{
    if (first < 0 || first > last || last > (long long)first + 1000)
        return 0;
    return (last - first) * 4; // { dg-era check }
}

TESTED int scale_too_much(int index, int bytes)
{
    if (index < 0 || index >= bytes / 2)
        return 0;
    return index * 4; // { dg-era kept }
}

int main(int argc, char **argv)
{
    long twin = chosen_twin(argc, argv);
    EXPECT(next(INT_MAX - 2, INT_MAX - 1, INT_MAX) == INT_MAX);
    EXPECT(distance(0, 0, INT_MAX) == INT_MAX);
    EXPECT(scale(3, 6) == 12);
    next_of_the_end(twin == 1 ? INT_MAX : 0, INT_MAX);
    distance_from_negative(twin == 2 ? -1 : 0, INT_MAX);
    scale_too_much(twin == 3 ? INT_MAX / 4 + 1 : 0, INT_MAX);
}
