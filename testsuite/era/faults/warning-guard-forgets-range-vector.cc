/* Must compile without -Wformat-truncation, as with plain GCC: slot is a ring index in 0..99. */
// { dg-do link }
// { dg-era-plain-may-fail 13 }
// { dg-options "-O2 -Wall -Werror -D_GLIBCXX_ASSERTIONS -D_FORTIFY_SOURCE=2" }
#include <cstdio>
#include <vector>
__attribute__((noipa)) void use(void *) {}
__attribute__((noipa)) int get()
{
    return 0;
}
__attribute__((noipa)) void ring(std::vector<int> &v, int n)
{
    char text[3];
    int slot = 0;
    while (get()) {
        if (++slot > 99)
            slot = 0;
        for (int i = 0; i < n; i++)
            v[slot + i]++;
        snprintf(text, sizeof text, "%d", slot);
        use(text);
    }
}
int main()
{
    std::vector<int> v(2);
    ring(v, 0);
}
