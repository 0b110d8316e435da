#include <assert.h>

#ifndef LIMIT
#define LIMIT <
#endif

static inline int at(const int *a, long length, long i)
{
    assert(i < length);
    return a[i];
}

int first(const int *a, long length, long n, long i)
{
    return n + 3 <= length && i - 3 LIMIT n ? at(a, length, i) : 0;
}

int second(const int *a, long length, long n, long i)
{
    return n + 3 <= length && i - 3 LIMIT n ? at(a, length, i) + 1 : 0;
}
