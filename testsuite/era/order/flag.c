/* A flag that is set on one path and tested later. */
// { dg-do run }
#include "../test.h"

/* The loop between the two tests keeps GCC from threading the jump. */
TESTED void tested_later(int at, int size, int rounds)
{
    bool has_room = false;
    if (at + 4 <= size) {
        use(at);
        has_room = true;
    }
    for (int i = 0; i < rounds; i++)
        use(i);
    if (has_room)
        CHECK(at + 1 < size); // { dg-era check }
}

TESTED void also_set_elsewhere(int at, int size, int rounds)
{
    bool has_room = false;
    if (at + 4 <= size) {
        use(at);
        has_room = true;
    }
    for (int i = 0; i < rounds; i++)
        if (use(i) == 2)
            has_room = true;
    if (has_room)
        CHECK(at + 1 < size); // { dg-era kept }
}

TESTED int last_match(const int *items, int count, int key)
{
    int where = count;
    bool found = false;
    for (int i = 0; i < count; i++)
        if (use(items[i]) == key) {
            where = i;
            found = true;
        }
    if (found)
        CHECK(where < count); // { dg-era check }
    return where;
}

int main(void)
{
    const int items[] = {7, 8, 7};
    tested_later(0, 4, 3);
    tested_later(4, 4, 3);
    EXPECT_FAILURE(also_set_elsewhere(4, 4, 3));
    EXPECT(last_match(items, 3, 7) == 2 && last_match(items, 3, 9) == 3);
}
