/* Order facts about values in memory last until a store may change them. */
// { dg-do run }
#include "../test.h"

struct stack {
    long depth, capacity;
    double *items;
};

TESTED void push_all(struct stack *s, const double *values, long count)
{
    if (count > s->capacity - s->depth)
        return;
    for (long i = 0; i < count; i++) {
        CHECK(s->depth < s->capacity); // { dg-era check }
        s->items[s->depth++] = values[i];
    }
}

TESTED void push_all_and_mark(struct stack *s, long *mark, long count)
{
    if (count > s->capacity - s->depth)
        return;
    for (long i = 0; i < count; i++) {
        CHECK(s->depth < s->capacity); // { dg-era kept }
        s->items[s->depth++] = 0;
        *mark = i;
    }
}

int main(void)
{
    double items[3], values[] = {1, 2};
    struct stack s = {1, 3, items};
    push_all(&s, values, 2);
    EXPECT(s.depth == 3 && items[2] == 2);
    s.depth = 0;
    EXPECT_FAILURE(push_all_and_mark(&s, &s.capacity, 2));
}
