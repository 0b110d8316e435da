/* __builtin_return is a way out that a summary of the return statement does not cover. */
/* { dg-do run } */
/* { dg-era-plain-may-fail 13 } */

#include "../calls/local.h"

TESTED int large(int x)
{
    return 1000;
}

LOCAL int forward(int x)
{
    if (x > 5)
        __builtin_return(__builtin_apply((void (*)())large, __builtin_apply_args(), 64));
    return x;
}

TESTED void test_result(int x)
{
    int result = forward(x);
    CHECK(result <= 5);
}

int main(void)
{
    EXPECT_FAILURE(test_result(6));
}
