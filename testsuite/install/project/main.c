#include <stddef.h>
#include <stdio.h>

size_t lower_bound(const int *keys, size_t count, int key);
size_t position_of(const int *keys, size_t count, int key);

int main(void)
{
    /* Volatile, so that not even -flto can work out the answers. */
    static volatile size_t count = 4;
    static const int keys[] = {2, 3, 5, 7};
    printf("%zu %zu\n", lower_bound(keys, count, 4), position_of(keys, count, 7));
    return 0;
}
