/* TSan must report the race between snprintf and the store. */
/* { dg-do run } */
/* { dg-options "-O2 -fsanitize=thread" } */
#include <pthread.h>
#include <stdio.h>
#include <unistd.h>
void __tsan_on_report(void *r)
{
    _exit(0);
}
char shared[64];
void *writer(void *p)
{
    shared[3] = 1;
    return 0;
}
__attribute__((noipa)) void f(char *p, size_t n, unsigned x, unsigned y, unsigned z)
{
    snprintf(p, x < y && y < z && z - x < 2 ? n : 64, "1234567");
}
int main(void)
{
    pthread_t t;
    pthread_create(&t, 0, writer, 0);
    usleep(100000);
    f(shared, 32, 1, 2, 3);
    pthread_join(t, 0);
    return 1;
}
