/* UBSan must report the misaligned load. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=null,alignment" } */
#include <stdlib.h>
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
char tag;
__attribute__((noipa)) int f(char *p, unsigned x, unsigned y, unsigned z)
{
    if (!(x < y && y < z))
        return 0;
    if (z - x >= 2)
        tag = *p;
    return *(int *)p;
}
int s[4];
int main(void)
{
    f((char *)s + 1, 1, 2, 3);
    return !reports;
}
