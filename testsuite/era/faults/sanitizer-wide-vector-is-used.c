/* A vector that fits no register must still be given a use that stays. */
/* { dg-do run } */
/* { dg-options "-O2 -Wno-psabi -fsanitize=signed-integer-overflow" } */
typedef int wide __attribute__((vector_size(128)));
wide total;

__attribute__((noipa)) void add(wide a, wide b)
{
    total = a + b;
}

int main(void)
{
    add(total, total);
    return 0;
}
