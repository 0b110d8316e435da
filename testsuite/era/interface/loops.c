/* Input for versioning.exp: two loops that are versioned by default. */
#include <stddef.h>

void first(int *a, size_t length, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        a[i]++;
        if (i >= length)
            __builtin_trap();
    }
}

void second(int *a, size_t length, size_t n, size_t offset)
{
    for (size_t i = 0; i < n; i++) {
        a[i + offset]--;
        if (i + offset >= length)
            __builtin_trap();
    }
}
