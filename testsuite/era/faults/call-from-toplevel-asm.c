/* GCC 15 only (16 sets ref_by_asm): an extended asm at file scope names a static function. */
/* { dg-do run } */
/* { dg-options "-O2" } */
/* { dg-era-needs-gcc 15 } */
static __attribute__((noinline)) int h(int a, int b)
{
    return a < b ? a : 77;
}
__asm__(".text\n.globl other\nother: jmp %cc0" : : "i"(h));
int other(int, int);
__attribute__((noipa)) int f(int a, int b, int c)
{
    return a < b && b < c ? h(a, b) + h(b, c) : 0;
}
int main(void)
{
    return f(1, 2, 3) != 3 || other(5, 1) != 77;
}
