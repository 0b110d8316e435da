/* A contract that is enforced is a check. */
// { dg-do run }
// { dg-era-needs-gcc 16 }
// { dg-options "-std=c++26 -fcontracts" }
// { dg-era-variant "-fcontract-evaluation-semantic=enforce" }
// { dg-era-variant "-fcontract-evaluation-semantic=quick_enforce" }
// { dg-era-count {^ .*__tu_terminate_wrapper \(\);} 1 }
// { dg-era-fails 1 "status SIG(ABRT|ILL)" }
#include "../test.h"

static inline int gap(int low, int high) pre(low + 1 < high)
{
    return high - low - 1;
} // { dg-era "check kept" }

TESTED int chain(int a, int b, int c)
{
    return a < b && b < c ? gap(a, c) : 0;
}

TESTED int weak_chain(int a, int b, int c)
{
    return a < b && b <= c ? gap(a, c) : 0;
}

int main(int argc, char **argv)
{
    EXPECT(chain(1, 2, 3) == 1);
    EXPECT(weak_chain(1, 2, 3 - chosen_twin(argc, argv)) == 1);
}
