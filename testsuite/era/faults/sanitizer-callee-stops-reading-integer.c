/* UBSan must report the overflow in f(), whose sum goes to check() through a uintptr_t. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow" } */
#include <stdint.h>
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
int h;
__attribute__((noinline)) void check(uintptr_t p, unsigned x, unsigned y, unsigned z)
{
    if (x < y && y < z && z - x < 2)
        h = *(int *)p;
}
__attribute__((noipa)) void f(int a, int b)
{
    int s = a + b;
    check((uintptr_t)&s, 1, a, b);
}
int main(void)
{
    f(2147483647, 1);
    return !reports;
}
