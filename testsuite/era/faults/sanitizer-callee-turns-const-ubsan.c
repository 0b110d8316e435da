/* UBSan must report the overflow in f(), whose sum goes only to check(). */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow" } */
#include <stdlib.h>
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
__attribute__((noinline)) void check(unsigned x, unsigned y, unsigned z)
{
    if (x < y && y < z && z - x < 2)
        abort();
}
__attribute__((noipa)) void f(int a, int b)
{
    check(a + b, a, b);
}
int main(void)
{
    f(2147483647, 1);
    return !reports;
}
