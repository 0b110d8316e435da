// An attribute that ERA does not know may give a function callers that nothing shows.
// { dg-do run }
#include "local.h"

LOCAL void plain(int i, int n)
{
    CHECK(i < n); // { dg-era check }
}

__attribute__((no_stack_limit)) LOCAL void unusual(int i, int n)
{
    CHECK(i < n); // { dg-era kept }
}

TESTED void call_both(int i, int n)
{
    if (i < n) {
        plain(i, n);
        unusual(i, n);
    }
}

int main(void)
{
    call_both(1, 2);
}
