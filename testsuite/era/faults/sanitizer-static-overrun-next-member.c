/* After a recovered overrun into the next member, the report for another array must still be made. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=bounds" } */
#include <stdlib.h>
static struct {
    int a[4];
    int n;
} s;
int tab[8], reports;
void __ubsan_on_report(void)
{
    reports++;
}
__attribute__((noipa)) void put(int i, int v)
{
    s.a[i] = v;
}
__attribute__((noipa)) void one(void)
{
    s.n = 1;
}
__attribute__((noipa)) int get(void)
{
    return tab[s.n];
}
int main()
{
    one();
    put(4, 8);
    get();
    return *(volatile int *)&reports != 2;
}
