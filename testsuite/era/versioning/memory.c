// Lengths that the loop loads, and stores that might change them.
// { dg-do run }
// { dg-era-variant -O2 }
// { dg-era-variant -O3 }
#include "visits.h"

#include <string.h>

struct slice {
    float *data;
    size_t length;
};

struct text {
    size_t length;
    char *data;
};

/* The second length is loaded only if the first check passes. */
TESTED void behind_a_check(const struct slice *x, const struct slice *y, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        x->data[INDEX(i, x->length)]++;
        y->data[INDEX(i, y->length)]++; // { dg-era guarded }
    }
}

TESTED void behind_a_branch(const struct slice *x, const char *marks, size_t n)
{
    for (size_t i = 0; i < n; i++)
        if (marks[i] == '!')
            x->data[INDEX(i, x->length)]++; // { dg-era-not guarded }
}

TESTED void fill(struct text *t, size_t n)
{
    for (size_t i = 0; i < n; i++)
        t->data[INDEX(i, t->length)] = (char)i; // { dg-era guarded }
}

TESTED void copy_records(struct text *t, const char *record, size_t size, size_t n)
{
    for (size_t i = 0; i < n; i++)
        memcpy(t->data + INDEX(i * size, t->length), record, size); // { dg-era guarded }
}

TESTED void copy_triples(struct text *t, const char *triple, size_t n)
{
    for (size_t i = 0; i < n; i++)
        memcpy(t->data + INDEX(i * 3, t->length), triple, 3); // { dg-era guarded }
}

TESTED void calls_out(const struct slice *x, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        x->data[INDEX(i, x->length)]++; // { dg-era-not guarded }
        use(0);
    }
}

int main(void)
{
    struct slice empty = {cells, 0};
    struct slice four = {cells, 4};
    struct slice eight = {cells + 8, 8};
    PASSES(behind_a_check(&eight, &four, 4), 8);
    PASSES(behind_a_check(NULL, NULL, 0), 0);
    FAILS_AFTER(behind_a_check(&eight, &four, 5), 9);
    FAILS_AFTER(behind_a_check(&empty, NULL, 5), 0);

    PASSES(behind_a_branch(NULL, "...", 3), 0);
    FAILS_AFTER(behind_a_branch(&four, "!...!", 5), 1);

    char bytes[4];
    struct text apart = {sizeof bytes, bytes};
    fill(&apart, sizeof bytes);
    EXPECT(!memcmp(bytes, "\0\1\2\3", sizeof bytes));
    EXPECT_FAILURE(fill(&apart, sizeof bytes + 1));

    /* The first store clears the low byte of the length, wherever that byte is. */
    struct text itself = {1, NULL};
    itself.data = (char *)memchr(&itself.length, 1, sizeof itself.length);
    itself.length = 2;
    EXPECT_FAILURE(fill(&itself, 2));

    /* The first record starts before the length, and clears it. */
    struct {
        char before[sizeof(size_t)];
        struct text text;
    } packed = {{0}, {100, packed.before}};
    const char zeros[2 * sizeof(size_t)] = {0};
    EXPECT_FAILURE(copy_records(&packed.text, zeros, sizeof zeros, 2));
    copy_records(&apart, zeros, 2, 2);
    EXPECT_FAILURE(copy_records(&apart, zeros, 2, 3));
    copy_triples(&apart, zeros, 1);
    EXPECT(!memcmp(bytes, zeros, sizeof bytes));

    FAILS_AFTER(calls_out(&four, 5), 4);
}
