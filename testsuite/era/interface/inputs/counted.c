/* Two threads in each of two processes run known numbers of checks. */
#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { STEPS = 100000, SIZE = 64 };

static int table[SIZE];

__attribute__((noipa)) static int follow(int at, int steps)
{
    for (int i = 0; i < steps; i++) {
        if (at >= SIZE)
            abort();
        at = table[at];
    }
    return at;
}

__attribute__((noipa)) static int search(const int *items, long size, long count)
{
    int sum = 0;
    for (long i = 0; i < count && sum < 10; i++) {
        if (i >= size)
            abort();
        sum += items[i] + 1;
    }
    return sum;
}

static void *work(void *none)
{
    follow(0, STEPS);
    return none;
}

int main(int argc, char **argv)
{
    (void)argv;
    if (errno)
        return 1;
    pid_t child = fork();
    pthread_t thread;
    pthread_create(&thread, NULL, work, NULL);
    work(NULL);
    pthread_join(thread, NULL);
    if (!child)
        _exit(0);
    wait(NULL);
    for (long i = 0; i < 4; i++)
        search(table, SIZE, i ? SIZE + 1 : SIZE);
    if (argc > 1)
        abort();
    puts("done");
}
