/* Loads are terms, which last until a store or a call may change them. */
// { dg-do run }
#include "../test.h"

struct cell {
    int key;
    float weight;
};

TESTED void heaviest(struct cell *cells, int count)
{
    int best = 0, best_key = cells[0].key;
    for (int i = 1; i < count; i++) {
        cells[i].weight = 0;
        if (cells[i].key > best_key) {
            best = i;
            best_key = cells[i].key;
        }
    }
    CHECK(cells[best].key == best_key); // { dg-era check }
}

TESTED void heaviest_with_store(struct cell *cells, int count, int *progress)
{
    int best = 0, best_key = cells[0].key;
    for (int i = 1; i < count; i++) {
        *progress = i;
        if (cells[i].key > best_key) {
            best = i;
            best_key = cells[i].key;
        }
    }
    CHECK(cells[best].key == best_key); // { dg-era kept }
}

TESTED void stored_then_loaded(int *table, long i, long j, int value)
{
    table[i + 3] = value;
    if (j - i == 1)
        CHECK(table[j + 2] == value); // { dg-era check }
}

HELPER void clear(int *table)
{
    table[3] = 0;
}

TESTED void call_in_between(int *table, long i, long j, int value)
{
    table[i + 3] = value;
    clear(table);
    if (j - i == 1)
        CHECK(table[j + 2] == value); // { dg-era kept }
}

int main(void)
{
    struct cell cells[] = {{9, 0}, {4, 0}, {5, 0}};
    int table[4];
    heaviest(cells, 3);
    heaviest(cells + 1, 2);
    EXPECT_FAILURE(heaviest_with_store(cells, 3, &cells[0].key));
    stored_then_loaded(table, 0, 1, 6);
    EXPECT_FAILURE(call_in_between(table, 0, 1, 6));
}
