/* Must compile without -Wstringop-truncation, as with plain GCC: the next statement ends the string. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror -D_FORTIFY_SOURCE=2" } */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
__attribute__((noipa)) void use(void *p)
{
    (void)p;
}
char name[16], src[64];
__attribute__((noipa)) void set(const char *from, size_t n, size_t room)
{
    if (n > room)
        return;
    use(0);
    if (room > 100)
        return;
    assert(n <= 100);
    size_t length = (n & 15) + 4; /* the caller keeps this within 16 */
    strncpy(name, src, length);
    name[15] = 0;
    use(name);
}
int main(void)
{
    set("abc", 6, 6);
    return 0;
}
