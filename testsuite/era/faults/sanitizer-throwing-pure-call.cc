/* UBSan must report the overflow in sum(). */
// { dg-do run }
// { dg-options "-O2 -fsanitize=signed-integer-overflow" }
#include <limits.h>
int reports, cleaned;
extern "C" void __ubsan_on_report(void)
{
    reports++;
}
struct D {
    ~D()
    {
        cleaned++;
    }
};
__attribute__((noipa)) int real(int a, int b) __asm__("sum");
int real(int a, int b)
{
    return a + b;
}
extern "C" __attribute__((pure)) int other(int, int) __asm__("sum"); // as if in another unit
__attribute__((noipa)) int g(int x, unsigned a, unsigned n)
{
    if (a >= n)
        return 2;
    D d;
    return other(x, 1) == 7 && a / 3 >= n;
}
int main(void)
{
    g(INT_MAX, 1, 2);
    return reports != 1;
}
