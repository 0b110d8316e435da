/* Must compile without a warning, as it does with plain GCC: nothing says that width exceeds 16. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror -D_FORTIFY_SOURCE=2" } */
#include <string.h>
__attribute__((noipa)) void use(char *record)
{
    (void)record;
}
__attribute__((noipa)) void each(const char *from, int width, int count)
{
    char record[16];
    for (int i = 0; i < count; i++) {
        memcpy(record, from + i * width, width);
        use(record);
    }
}
int main(void)
{
    each("aabbcc", 2, 3);
    return 0;
}
