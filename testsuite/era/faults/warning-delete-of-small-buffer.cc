/* Must compile without -Wfree-nonheap-object, as with plain GCC: a small-buffer class deletes only what it allocated. */
// { dg-do link }
// { dg-options "-O2 -Wall -Werror" }
#include <cstddef>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
struct scratch {
    std::size_t size;
    char local[16];
    explicit scratch(std::size_t n) : size(n) {}
};
__attribute__((noipa)) int f(std::size_t n, std::size_t room)
{
    if (n > room)
        return 0;
    use(0);
    if (room > 16)
        return 0;
    scratch s(n);
    char *p = s.size > 16 ? new char[s.size] : s.local;
    use(p);
    if (s.size > 16)
        delete[] p;
    return 0;
}
int main()
{
    return f(3, 8);
}
