/* UBSan must report a + 1, which only a destructor on the way out reads; ERA makes step() nothrow. */
// { dg-do run }
// { dg-options "-O2 -fsanitize=signed-integer-overflow" }
int reports;
extern "C" void __ubsan_on_report(void)
{
    reports++;
}
int h, k;
__attribute__((noinline)) void step(unsigned x, unsigned y, unsigned z)
{
    if (x < y && y < z && z - x < 2)
        throw 1;
    h = 1;
}
__attribute__((noipa)) void f(int a, unsigned x, unsigned y, unsigned z)
{
    int s = a + 1;
    try {
        step(x, y, z);
    } catch (...) {
        h = s;
    }
    try {
        step(y, x, z);
    } catch (...) {
        k = s;
    }
}
int main()
{
    f(2147483647, 1, 2, 3);
    return !reports;
}
