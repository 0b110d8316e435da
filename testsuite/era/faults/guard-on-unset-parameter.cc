// An empty optional is passed by value and its payload is never read: valgrind must report nothing.
// { dg-do run }
// { dg-options "-O2 -g" }
// { dg-era-valgrind yes }
#include <cstdlib>
#include <new>
#include <optional>
#include <valgrind/valgrind.h>
__attribute__((noipa)) int f(const int *x, unsigned long n, std::optional<unsigned long> len)
{
    int s = 0;
    for (unsigned long i = 0; i < n; i++)
        if (x[i]) {
            if (i >= *len)
                abort();
            s += x[i];
        }
    return s;
}
__attribute__((noipa)) void set(std::optional<unsigned long> &o, int want)
{
    if (want)
        o = 8;
}
int x[8];
int main()
{
    auto *o = new (malloc(16)) std::optional<unsigned long>;
    set(*o, 0);
    return f(x, 8, *o) || VALGRIND_COUNT_ERRORS;
}
