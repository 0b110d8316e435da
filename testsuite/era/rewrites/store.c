/* A store of the value that memory holds already is removed. */
// { dg-do run }
#include "../test.h"

TESTED void redundant(int *cells, long i, long j, int value)
{
    if (cells[i] != value)
        return;
    if (i <= j && j - i < 1)
        cells[j] = value; // { dg-era store }
}

TESTED void other_cell(int *cells, long i, long j, int value)
{
    if (cells[i] != value)
        return;
    if (i <= j && j - i < 2)
        cells[j] = value; // { dg-era-not store }
}

TESTED void to_volatile(volatile int *cells, long i, long j, int value)
{
    if (cells[i] != value)
        return;
    if (i <= j && j - i < 1)
        cells[j] = value; // { dg-era-not store }
}

int main(void)
{
    int cells[] = {7, 0};
    redundant(cells, 0, 0, 7);
    to_volatile(cells, 0, 0, 7);
    EXPECT(cells[0] == 7 && cells[1] == 0);
    other_cell(cells, 0, 1, 7);
    EXPECT(cells[1] == 7);
}
