/* Must compile without a warning, as it does with plain GCC: nothing says that k exceeds 15. */
/* { dg-do link } */
/* { dg-options "-O2 -Werror -fsanitize=bounds" } */
char sums[16];
__attribute__((noipa)) void mix(unsigned k, const char *x, int n)
{
    for (int i = 0; i < n; i++)
        sums[k] ^= x[i];
}
int main(void)
{
    mix(3, "aa", 2);
    return sums[3];
}
