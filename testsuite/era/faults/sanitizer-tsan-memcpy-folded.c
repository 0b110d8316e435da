/* TSan must report the race between memcpy and the store. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=thread" } */
#include <pthread.h>
#include <string.h>
#include <unistd.h>
void __tsan_on_report(void *r)
{
    _exit(0);
}
const char *__tsan_default_options(void)
{
    return "exitcode=0";
}
__attribute__((aligned(64))) volatile short shared;
__attribute__((aligned(64))) int done;
__attribute__((noipa)) void f(void *d, char *s, unsigned a, unsigned n)
{
    if (a < n)
        memcpy(d, s, a / 3 >= n ? n : 2);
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
    f((void *)&shared, "abcd", 1, 2);
    pthread_join(t, 0);
    return 1;
}
