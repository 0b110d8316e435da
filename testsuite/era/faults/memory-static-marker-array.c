/* Idiom: a zero-length array marks the members after it, and is stored through. Must exit 0. */
/* { dg-do run } */
/* { dg-options "-O2" } */
static struct {
    int head;
    int regs[0];
    int a, b;
} s;
__attribute__((noipa)) void put(int i, int v)
{
    s.regs[i] = v;
}
__attribute__((noipa)) void one(void)
{
    s.b = 1;
}
__attribute__((noipa)) int get(void)
{
    if (s.b > 100)
        __builtin_abort();
    return s.b > 10;
}
int main()
{
    one();
    put(1, 50);
    return !get();
}
