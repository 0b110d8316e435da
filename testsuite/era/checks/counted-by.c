/* UBSan's bounds checks of a flexible array whose length is a field. */
// { dg-do run }
// { dg-era-needs-gcc 15 }
// { dg-options "-fsanitize=bounds -fno-sanitize-recover=all" }
// { dg-era-fails 1 "index 4 out of bounds" }
// { dg-era-fails 2 "index 3 out of bounds" }
#include "../test.h"

struct list {
    int count;
    long items[] __attribute__((counted_by(count)));
};

TESTED long between(struct list *list, int low, int high)
{
    if (low < 0 || low >= high || high > list->count)
        return 0;
    return list->items[low + (high - low) / 2]; // { dg-era check }
}

TESTED long sum(struct list *list, int n)
{
    long total = 0;
    for (int i = 0; i < n; i++)
        total += list->items[i]; // { dg-era guarded }
    return total;
}

TESTED long after_shrinking(struct list *list, struct list *other, int i)
{
    if (i < 0 || i >= list->count)
        return 0;
    other->count--;
    return list->items[i]; // { dg-era kept }
}

int main(int argc, char **argv)
{
    static struct list list = {4, {1, 2, 3, 4}}, other = {1, {1}};
    long twin = chosen_twin(argc, argv);
    EXPECT(between(&list, 3, 4) == 4);
    EXPECT(sum(&list, twin == 1 ? 5 : 4) == 10);
    EXPECT(after_shrinking(&list, twin == 2 ? &list : &other, 3) == 4);
}
