/* A vector fits no general register, and must still be given a use that stays. */
/* { dg-do run } */
/* { dg-options "-O2 -Wno-psabi -fsanitize=signed-integer-overflow" } */
typedef int quad __attribute__((vector_size(16)));
quad total;

__attribute__((noipa)) quad negate(quad a)
{
    return -a;
}

int main(void)
{
    total = negate(total);
    return total[0];
}
