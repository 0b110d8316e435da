/* TSan must report the race on the read whose value goes only to check(). */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=thread --param=tsan-instrument-func-entry-exit=0" } */
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>
void __tsan_on_report(void *r)
{
    _exit(0);
}
__attribute__((aligned(64))) int shared, done;
__attribute__((noinline)) void check(unsigned x, unsigned y, unsigned z)
{
    if (x < y && y < z && z - x < 2)
        abort();
}
__attribute__((noipa)) void f(int *p, int a, int b)
{
    check(*p, a, b);
}
void *other(void *p)
{
    shared = 1;
    __atomic_store_n(&done, 1, __ATOMIC_RELAXED);
    return 0;
}
int main(void)
{
    pthread_t t;
    pthread_create(&t, 0, other, 0);
    while (!__atomic_load_n(&done, __ATOMIC_RELAXED))
        usleep(1000);
    f(&shared, 1, 2);
    pthread_join(t, 0);
    return 1;
}
