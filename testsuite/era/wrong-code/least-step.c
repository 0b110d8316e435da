// With the check gone, GCC would crash as it counts the trips of this loop.
// { dg-do compile }
// { dg-options "-Os -fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error" }
#include "../test.h"

TESTED long last_seen(int n, long c)
{
    long seen = 0;
    for (int k = 0; k <= n; k += INT_MIN) {
        seen = use(k - 1); // { dg-era kept }
        if (c < 0)
            break;
    }
    return seen;
}
