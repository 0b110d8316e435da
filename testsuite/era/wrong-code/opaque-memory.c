/* Bit-fields, reverse storage order, volatile and atomics are not plain accesses. */
/* { dg-do run } */
/* { dg-options "-O2 -Wno-scalar-storage-order" } */

#define SAME(i, j) ((i) <= (j) && (j) - (i) < 1)

struct bits {
    unsigned char low : 4, high : 4;
};

struct __attribute__((scalar_storage_order("big-endian"))) big {
    int value;
};

struct __attribute__((scalar_storage_order("little-endian"))) little {
    int value;
};

union both {
    struct big big;
    struct little little;
};

__attribute__((noipa)) int halves(struct bits *p, long i, long j)
{
    p[i].low = 3;
    return SAME(i, j) ? p[j].high : -1;
}

__attribute__((noipa, optimize("no-strict-aliasing"))) int swapped(union both *p, long i, long j)
{
    p[i].big.value = 1;
    return SAME(i, j) ? p[j].little.value : -1;
}

__attribute__((noipa)) int through_volatile(int *p, volatile int *q, long i, long j)
{
    p[i] = 1;
    *q = 2;
    return SAME(i, j) ? p[j] : -1;
}

__attribute__((noipa)) int through_atomic(int *p, int *q, long i, long j)
{
    p[i] = 1;
    __atomic_fetch_add(q, 1, __ATOMIC_RELAXED);
    return SAME(i, j) ? p[j] : -1;
}

int main(void)
{
    struct bits bits = {0, 9};
    union both both;
    int cell;
    return halves(&bits, 0, 0) != 9 || swapped(&both, 0, 0) != 1 << 24 ||
           through_volatile(&cell, &cell, 0, 0) != 2 || through_atomic(&cell, &cell, 0, 0) != 2;
}
