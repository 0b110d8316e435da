/* UBSan must report the sum in fill, though nothing reads its result after the edit. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow" } */
int reports;

void __ubsan_on_report(void)
{
    reports++;
}

static __attribute__((noinline)) void fill(int *to, int a)
{
    to[0] = a + 1;
    to[1] = a;
}

__attribute__((noipa)) int f(int a, unsigned x, unsigned y, unsigned z)
{
    int pair[2];
    fill(pair, a);
    return x < y && y < z && z - x < 2 ? pair[x & 1] : 0;
}

int main(void)
{
    f(__INT_MAX__, 1, 2, 3);
    return !*(volatile int *)&reports;
}
