/* GCC records a range for a name if it holds at all uses. It need not hold at the definition. */
/* { dg-do run } */
/* { dg-options "-O2" } */

__attribute__((noipa)) void use(int x) {}

__attribute__((noipa)) int is_large(int *p, long i, long j, int c)
{
    int x = p[i];
    if (c) {
        if (x > 10)
            __builtin_unreachable();
        use(x);
        return 0;
    }
    if (i <= j && j - i < 1)
        return p[j] > 10;
    return 0;
}

int main(void)
{
    int a[] = {20, 20};
    return !is_large(a, 1, 1, 0);
}
