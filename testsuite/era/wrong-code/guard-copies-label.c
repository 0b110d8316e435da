/* A label whose address is taken must outlive the copying of its loop. */
/* { dg-do run } */
#include "../test.h"

TESTED long total(int n, int length)
{
    static void *const labels[] = {&&top, &&bottom};
    long sum = 0;
    int i = 0;
    use((long)labels);
    do {
    top:
        if (i >= length)
            check_failed(__LINE__);
        sum += i;
    bottom:;
    } while (++i < n);
    return sum;
}

int main(void)
{
    EXPECT(total(5, 10) == 10);
    EXPECT_FAILURE(total(5, 4));
}
