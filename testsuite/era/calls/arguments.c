// A local function starts with what all its call sites know.
// { dg-do run }
#include "local.h"

LOCAL void equal(int a, int b)
{
    CHECK(a == b); // { dg-era check }
}

LOCAL void unequal_once(int a, int b)
{
    CHECK(a == b); // { dg-era kept }
}

TESTED void pass_equals(int x, int y)
{
    equal(x, x);
    equal(y + 1, 1 + y);
    unequal_once(x, x);
    unequal_once(x, y);
}

LOCAL void below(long i, long n)
{
    CHECK(i < n); // { dg-era check }
}

LOCAL void at_most(long i, long n)
{
    CHECK(i < n); // { dg-era kept }
}

LOCAL void passes_on(long i, long n)
{
    below(i, n);
    use(i);
}

TESTED void count_to(long n)
{
    if (n > 2) {
        below(2, n);
        passes_on(n - 2, n);
        at_most(2, n);
    }
    for (long i = 0; i + 1 < n; i++)
        passes_on(i + 1, n);
    for (long i = 0; i < n; i++)
        at_most(i + 1, n);
}

LOCAL void slice(size_t from, size_t count, size_t size)
{
    for (size_t i = 0; i < count; i++)
        CHECK(from + i < size); // { dg-era check }
}

TESTED void take_slices(size_t from, size_t count, size_t size)
{
    if (from <= size && count <= size - from) {
        slice(from, count, size);
        slice(from, count / 2, size);
    }
}

struct list {
    int *items;
    size_t length;
};

LOCAL int element(const struct list *list, size_t i)
{
    CHECK(i < list->length); // { dg-era check }
    return list->items[i];
}

LOCAL int stale_element(const struct list *list, size_t i)
{
    CHECK(i < list->length); // { dg-era kept }
    return list->items[i];
}

TESTED void shorten(struct list *list)
{
    list->length--;
}

TESTED int read_list(struct list *list, size_t k)
{
    int total = k < list->length ? element(list, k) : 0;
    for (size_t i = 0; i < list->length; i++)
        total += element(list, i);
    if (k < list->length)
        total += stale_element(list, k);
    if (k < list->length) {
        shorten(list);
        total += stale_element(list, k);
    }
    return total;
}

int main(void)
{
    pass_equals(1, 1);
    EXPECT_FAILURE(pass_equals(1, 2));
    count_to(0);
    EXPECT_FAILURE(count_to(4));
    take_slices(1, 3, 4);
    EXPECT(read_list(&(struct list){(int[]){1, 2}, 2}, 0) == 6);
    EXPECT_FAILURE(read_list(&(struct list){(int[]){1, 2}, 2}, 1));
}
