/* A store or a division that throws has not happened on the way to the handler. */
/* { dg-do run } */
/* { dg-options "-O2 -fnon-call-exceptions" } */

#include <csignal>
#include <sys/mman.h>

static void fault(int)
{
    throw 0;
}

__attribute__((noipa)) int store(int *p, long i, long j)
{
    try {
        p[i] = 1;
    } catch (int) {
        return i <= j && j - i < 1 ? p[j] : -1;
    }
    return -2;
}

__attribute__((noipa)) int divide(int a, int b, int *quotient)
{
    try {
        *quotient = a / b;
    } catch (int) {
    }
    return b == 0;
}

int main()
{
    struct sigaction action = {};
    action.sa_handler = fault;
    action.sa_flags = SA_NODEFER;
    sigaction(SIGSEGV, &action, nullptr);
    sigaction(SIGFPE, &action, nullptr);
    void *page = mmap(nullptr, 4096, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    int quotient;
    return store(static_cast<int *>(page), 0, 0) != 0 || !divide(1, 0, &quotient);
}
