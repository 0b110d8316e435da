/* A name that replaces another must lose the range that held only at its former uses. */
/* { dg-do run } */
/* { dg-options "-O2" } */

__attribute__((noipa)) void use(int x) {}

__attribute__((noipa, const)) int twice(int x)
{
    return 2 * x;
}

__attribute__((noipa)) int is_large(int i, int j, int c)
{
    int x = twice(i);
    if (c) {
        if (x > 10)
            __builtin_unreachable();
        use(x);
        return 0;
    }
    if (i <= j && (long long)j - i < 1)
        return twice(j) > 10;
    return 0;
}

int main(void)
{
    return !is_large(20, 20, 0);
}
