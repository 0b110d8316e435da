/* A guard may load a member that the program never reads, whose byte then is no valid bool. */
/* { dg-do run } */
/* { dg-era-variant "-ftree-loop-im" } */
/* { dg-era-variant "-fno-tree-loop-im" } */
#include "../test.h"

union {
    bool flag;
    unsigned char byte;
} either;

TESTED long total(const char *holds_flag, int n, int length)
{
    long sum = 0;
    for (int i = 0; i < n; i++) {
        if (holds_flag[i]) {
            if (i >= (long)length + either.flag)
                check_failed(__LINE__);
            sum += 3;
        }
        if (i >= (long)length + 1)
            check_failed(__LINE__);
        sum += i;
    }
    return sum;
}

int main(void)
{
    static const char never[50];
    either.byte = 200;
    EXPECT_FAILURE(total(never, 50, 10));
}
