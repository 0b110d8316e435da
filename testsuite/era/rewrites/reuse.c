/* A computation or a load is replaced by an equal value that is at hand. */
// { dg-do run }
#include "../test.h"

TESTED long quotient(long a, long b, long divisor)
{
    long first = a / divisor;
    if (a - b != 0 || first == 0)
        return -1;
    return first * (b / divisor); // { dg-era reuse }
}

TESTED long other_quotient(long a, long b, long divisor)
{
    long first = a / divisor;
    if (a - b != 1 || first == 0)
        return -1;
    return first * (b / divisor); // { dg-era-not reuse }
}

TESTED int load(const int *cells, long i, long j)
{
    int first = cells[i + 1];
    if (j != i + 2)
        return first;
    return first * cells[j - 1]; // { dg-era reuse }
}

TESTED int load_after_store(const int *cells, int *other, long i, long j)
{
    int first = cells[i + 1];
    if (j != i + 2)
        return first;
    *other = 5;
    return first * cells[j - 1]; // { dg-era-not reuse }
}

int main(void)
{
    int cells[] = {2, 3, 4};
    EXPECT(quotient(12, 12, 4) == 9 && other_quotient(12, 11, 4) == 6);
    EXPECT(load(cells, 0, 2) == 9);
    EXPECT(load_after_store(cells, cells + 1, 0, 2) == 15);
}
