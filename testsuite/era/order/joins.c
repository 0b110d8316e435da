/* Order facts and affine equalities that hold on both ways into a join. */
// { dg-do run }
#include "../test.h"

TESTED void either_step(long at, long size)
{
    if (at + 2 >= size)
        return;
    if (use(at) & 1) {
        use(1);
        at += 2;
    } else
        at += 1;
    use(at);
    CHECK(at < size); // { dg-era check }
}

TESTED void one_step_too_long(long at, long size)
{
    if (at + 2 >= size)
        return;
    if (use(at) & 1) {
        use(1);
        at += 3;
    } else
        at += 1;
    use(at);
    CHECK(at < size); // { dg-era kept }
}

TESTED void transfer(size_t from, size_t to, long amount, size_t total)
{
    if (from + to != total)
        return;
    if (use(amount)) {
        from -= amount;
        to += amount;
        use(to);
    }
    for (long i = 0; i < amount; i++)
        use(from);
    CHECK(from == total - to); // { dg-era check }
}

TESTED void transfer_with_interest(size_t from, size_t to, long amount, size_t total)
{
    if (from + to != total)
        return;
    if (use(amount)) {
        from -= amount - 1;
        to += amount;
        use(to);
    }
    for (long i = 0; i < amount; i++)
        use(from);
    CHECK(from == total - to); // { dg-era kept }
}

int main(void)
{
    either_step(1, 4);
    either_step(2, 5);
    EXPECT_FAILURE(one_step_too_long(1, 4));
    transfer(10, 20, 5, 30);
    transfer_with_interest(10, 20, 0, 30);
    EXPECT_FAILURE(transfer_with_interest(10, 20, 5, 30));
}
