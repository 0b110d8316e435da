/* Every access is guarded by an assertion. Plain GCC keeps them all; ERA proves all but one. */
#include <assert.h>
#include <stddef.h>

/* The invariant high <= count survives the loop. */
size_t lower_bound(const int *keys, size_t count, int key)
{
    size_t low = 0, high = count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        assert(middle < count);
        if (keys[middle] < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The index `kept` trails the index `next`. */
size_t remove_key(int *keys, size_t count, int key)
{
    size_t kept = 0;
    for (size_t next = 0; next < count; next++)
        if (keys[next] != key) {
            assert(kept < count);
            keys[kept++] = keys[next];
        }
    return kept;
}

/* This assertion fails if the key is absent, so it stays. GCC has made two checks of it. */
size_t position_of(const int *keys, size_t count, int key)
{
    size_t position = 0;
    while (position < count && keys[position] != key)
        position++;
    assert(position < count);
    return position;
}
