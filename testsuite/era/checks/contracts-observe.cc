/* A contract that is only observed establishes nothing: both are reported. */
// { dg-do run }
// { dg-era-needs-gcc 16 }
// { dg-options "-std=c++26 -fcontracts -fcontract-evaluation-semantic=observe" }
// { dg-era-count {^ .*handle_contract_violation \(} 2 }
// { dg-era-fails 1 "b < c.*a < c" }
#include "../test.h"

TESTED void proved(int a, int b, int c)
{
    if (a < b && b < c)
        contract_assert(a + 1 < c);
}

TESTED void observed(int a, int b, int c)
{
    if (a >= b)
        return;
    contract_assert(b < c);
    contract_assert(a < c);
}

int main(int argc, char **argv)
{
    proved(1, 2, 3);
    observed(1, 2, chosen_twin(argc, argv) ? 1 : 3);
}
