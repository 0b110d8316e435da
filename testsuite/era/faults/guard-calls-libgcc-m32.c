/* Must link without libgcc, as it does with plain GCC: the source has no 64-bit division. */
/* { dg-do link } */
/* { dg-options "-m32 -O2 -ffreestanding -fno-pie -no-pie -static -nostdlib -Wl,-e,main" } */
__attribute__((noipa)) int sync_bytes(const char *a, unsigned len, unsigned n)
{
    int s = 0;
    for (unsigned i = 0; i < n; i += 1500) {
        if (i + 3 >= len)
            __builtin_trap();
        s += a[i + 3];
    }
    return s;
}
char a[3000];
int main(void)
{
    return sync_bytes(a, 3000, 3000);
}
