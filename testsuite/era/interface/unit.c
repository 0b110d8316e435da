/* Compiled once for each LIMIT. Without their checks, the functions of two such units are alike. */
#include <stdlib.h>

void use(int value);

static inline unsigned is_large(unsigned k)
{
    for (int j = 0; j < 4; j++) {
        use(j);
        use(j);
        use(j);
        use(j);
    }
    return k > 200;
}

static __attribute__((noinline)) long checked(unsigned i)
{
    if (i > LIMIT)
        abort();
    return is_large(i + 1);
}

static __attribute__((noinline)) long caller(unsigned i)
{
    return checked(i) + 1;
}

__attribute__((noipa)) long NAME(unsigned i, unsigned n)
{
    return i < n && n <= LIMIT / 2 ? caller(i) : 0;
}
