/* UBSan must report the overflow in put(), a last call that writes to a local and whose result ERA knows. */
/* { dg-do run } */
/* { dg-era-plain-may-fail 13 } */
/* { dg-options "-O2 -fsanitize=signed-integer-overflow" } */
int reports;
void __ubsan_on_report(void)
{
    reports++;
}
__attribute__((noinline)) int put(int *out, int x)
{
    *out = x + 1;
    return 0;
}
__attribute__((noipa)) long f(int x)
{
    int out;
    return put(&out, x);
}
int main(void)
{
    f(2147483647);
    return !reports;
}
