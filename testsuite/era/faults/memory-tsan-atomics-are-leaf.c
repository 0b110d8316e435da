/* Data handed over by release and acquire must be seen, also when the atomics are ThreadSanitizer's. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=thread -pthread" } */
#include <pthread.h>
#include <stdatomic.h>
static int data[8];
atomic_int turn;
__attribute__((noinline)) void *other(void *p)
{
    while (atomic_load(&turn) != 1)
        ;
    data[3] = 100;
    atomic_store(&turn, 2);
    return p;
}
__attribute__((noinline)) int ask(int i, int j)
{
    if (i >= j || i + 1 < j)
        return 0;
    data[i + 1] = 1;
    atomic_store(&turn, 1);
    while (atomic_load(&turn) != 2)
        ;
    return data[j];
}
__attribute__((noinline)) int ask_again(int i, int j)
{
    if (i >= j || i + 1 < j)
        return 0;
    data[i + 1] = 2;
    atomic_store(&turn, 1);
    while (atomic_load(&turn) != 2)
        ;
    return data[j];
}
volatile int two = 2, three = 3;
int main(void)
{
    pthread_t t;
    pthread_create(&t, 0, other, 0);
    int r = ask(two, three);
    pthread_join(t, 0);
    pthread_create(&t, 0, other, 0);
    r += ask_again(two, three);
    pthread_join(t, 0);
    return r != 200;
}
