/* A contract that is only observed establishes nothing: both are reported. */
// { dg-do run }
// { dg-era-needs-gcc 16 }
// { dg-options "-std=c++26 -fcontracts -fcontract-evaluation-semantic=observe" }
// { dg-era-fails 1 "b < c.*a < c" }
// { dg-era-fails 2 "i < size.*i < size" }
#include "../test.h"

// GCC puts a contract's test at the end of its function.
TESTED void proved(int a, int b, int c)
{
    if (a < b && b < c)
        contract_assert(a + 1 < c);
} // { dg-era check }

TESTED void observed(int a, int b, int c)
{
    if (a >= b)
        return;
    contract_assert(b < c);
    contract_assert(a < c);
} // { dg-era kept }

TESTED void loop(int n, int size)
{
    for (int i = 0; i < n; i++) { // { dg-era versioning }
        contract_assert(i < size);
        use(i);
    }
}

int main(int argc, char **argv)
{
    long twin = chosen_twin(argc, argv);
    proved(1, 2, 3);
    observed(1, 2, twin == 1 ? 1 : 3);
    loop(4, twin == 2 ? 2 : 4);
}
