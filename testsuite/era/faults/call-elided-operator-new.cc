/* f(5000) must throw: from operator new[] if it is called, else from reject. */
// { dg-do run }
// { dg-options "-O2" }
#include <cstdlib>
#include <new>
__attribute__((noinline)) void *operator new[](std::size_t n)
{
    if (n > 1000)
        throw std::bad_alloc();
    return std::malloc(n);
}
__attribute__((noinline)) void operator delete[](void *p) noexcept
{
    std::free(p);
}
[[noreturn]] __attribute__((noipa)) void reject(void *p)
{
    throw 1;
}
__attribute__((noipa)) void f(std::size_t n)
{
    char *p = new char[n];
    if (n > 1000)
        reject(p);
    delete[] p;
}
int main()
{
    try {
        f(5000);
    } catch (...) {
        return 0;
    }
    return 1;
}
