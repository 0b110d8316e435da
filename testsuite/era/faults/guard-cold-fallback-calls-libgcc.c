/* Must link without libgcc, as a 32-bit kernel does: GCC divides by 10 inline except in cold code. */
/* { dg-do link } */
/* { dg-options "-O2 -m32 -ffreestanding -nostdlib -static -fno-pie -fno-stack-protector" } */
typedef unsigned long long u64;
__attribute__((noipa)) void f(u64 *a, unsigned len, unsigned from, unsigned n, u64 *b, unsigned lb)
{
    for (unsigned i = from; i < n; i++) {
        if (i >= len)
            __builtin_trap();
        if (i >= lb)
            __builtin_trap();
        if (__builtin_expect(b[i] > 99, 0))
            a[i] = b[i] / 10;
    }
}
u64 a[1], b[1] = {1000};
void _start(void)
{
    f(a, 1, 0, 1, b, 1);
    __asm__ volatile("int $0x80" : : "a"(1), "b"(a[0] != 100));
}
