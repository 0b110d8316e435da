/* UBSan must report the overflow in sum(). */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=undefined" } */
#include <limits.h>
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
int sum(int a, int b)
{
    return a + b;
}
__attribute__((noipa)) int g(int (*f)(int, int) __attribute__((const)), int x, unsigned a,
                             unsigned n)
{
    if (a >= n)
        return 2;
    return f(x, 1) == 7 && a / 3 >= n;
}
int main(void)
{
    g((void *)sum, INT_MAX, 1, 2);
    return reports != 1;
}
