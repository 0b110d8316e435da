/* GCC records a bound that was stated on one path, and later gives the name a use on another. */
/* { dg-do run } */

#include "../../../include/era.h"
#include "../test.h"

unsigned result;
long wide_result;

/* The two tests become (a | x) == 0. */
TESTED void merged_tests(unsigned p, unsigned q, unsigned a)
{
    unsigned x = p - q;
    if (a == 0) {
        ERA_ASSUME(x < 10);
        if (x == 0)
            use(1);
    }
    CHECK(p - 10 != q);
}

/* The product is right for a == 0 too, so the branch goes. */
TESTED void absorbed(unsigned p, unsigned q, unsigned a)
{
    unsigned x = p - q, r = 0;
    if (a != 0) {
        ERA_ASSUME(x < 10);
        r = a * x;
    }
    result = r;
    CHECK(p - 10 != q);
}

TESTED void absorbed_load(const int *p, long i, long j, int a)
{
    int x = p[i], r = 0;
    if (a != 0) {
        ERA_ASSUME(x < 10);
        r = a & x;
    }
    wide_result = r;
    if (i <= j && j - i < 1 && p[j] >= 10)
        check_failed(__LINE__);
}

/* Only after jump threading is t - q seen to be x. */
TESTED void reused_on_other_path(unsigned p, unsigned q, int c, int d)
{
    unsigned x = p - q;
    if (c) {
        ERA_ASSUME(x < 10);
        use(x);
        return;
    }
    unsigned t = d ? p : q;
    use(0);
    if (d) {
        use(t - q);
        CHECK(p - 10 != q);
    }
}

/* Only after reassociation is the first argument seen to be x. */
TESTED void reused_before_check(unsigned p, unsigned q, unsigned r)
{
    unsigned x = p + q;
    use(p + r + q - r);
    CHECK(p - 10 != -q);
    ERA_ASSUME(x < 10);
    use(x);
}

int main(void)
{
    EXPECT_FAILURE(merged_tests(110, 100, 1));
    EXPECT_FAILURE(absorbed(110, 100, 0));
    EXPECT_FAILURE(absorbed_load(&(int){10}, 0, 0, 0));
    EXPECT_FAILURE(reused_on_other_path(110, 100, 0, 1));
    EXPECT_FAILURE(reused_before_check(4, 6, 1));
}
