/* UBSan must report the overflow in sum(), as it does with plain GCC. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=undefined" } */
#include <limits.h>
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
struct pair {
    int x, y;
};
__attribute__((noinline, const)) struct pair sum(int a, int b)
{
    return (struct pair){a + b, a};
}
__attribute__((noipa)) int g(int x, unsigned a, unsigned n)
{
    if (a >= n)
        return 2;
    struct pair s = sum(x, 1);
    return s.x == 7 && a / 3 >= n;
}
int main(void)
{
    g(INT_MAX, 1, 2);
    return reports != 1;
}
