// Claims that hold leave nothing behind, and are never evaluated.
// { dg-do run }
// { dg-era-variant "-O0" }
// { dg-era-variant "-Og" }
// { dg-era-variant "-O2 -g" }
// { dg-era-variant "-O2 -flto" }
#include "../../../include/era.h"

#include <assert.h>

static int calls;

static int count_call(void)
{
    return ++calls;
}

static int search(const int *items, int count, int key)
{
    int low = 0;
    int high = count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        ERA_PROVE(0 <= middle && middle < count);
        if (items[middle] < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static int from_facts(const int *p, int b, int c)
{
    assert(*p < b);
    ERA_ASSUME(b < c);
    ERA_PROVE(*p + 1 < c);
    ERA_PROVE(*p != c);
    ERA_PROVE(sizeof(int) > 1);
    if (c < b)
        ERA_PROVE(0);
    return b;
}

int main(void)
{
    const int items[] = {1, 3, 5};
    int n = search(items, 3, 3);
    ERA_PROVE(count_call() > 0 || 1);
    ERA_PROVE((n++, 1));
    return n != 1 || calls != 0 || from_facts(items, 2, 3) != 2;
}
