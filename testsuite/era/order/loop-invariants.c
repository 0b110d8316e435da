/* Invariants that must first survive the way into a loop, or a loop within it. */
// { dg-do run }
#include "../test.h"

/* Nothing else mentions the hash, yet the remainder says something of the size. */
TESTED void probe(const char *used, size_t size, size_t hash)
{
    if (size == 0)
        return;
    size_t slot = hash % size;
    while (used[slot] && use(1))
        slot = slot ? slot - 1 : size - 1;
    CHECK(slot < size); // { dg-era check }
}

TESTED void probe_without_wrapping(const char *used, size_t size, size_t hash)
{
    if (size == 0)
        return;
    size_t slot = hash % size;
    while (used[slot] && use(1))
        slot++;
    CHECK(slot < size); // { dg-era kept }
}

/* On the outer loop's first trip its counters are constants. */
TESTED void count_runs(const char *text, size_t length, size_t start)
{
    size_t runs = 0;
    for (size_t at = 0; at < length; runs++) {
        size_t next = at + 1;
        while (next < length && text[next] == text[at])
            next++;
        at = next;
    }
    CHECK(runs <= length); // { dg-era check }
    CHECK(runs + start <= length); // { dg-era kept }
}

TESTED void triples(size_t length)
{
    if (length % 3)
        return;
    for (size_t at = 0; at != length; at += 3) {
        CHECK(at + 2 < length); // { dg-era check }
        use((long)at);
    }
}

TESTED void triples_of_pairs(size_t length)
{
    if (length % 2)
        return;
    for (size_t at = 0; at != length; at += 3) {
        CHECK(at + 2 < length); // { dg-era kept }
        use((long)at);
    }
}

TESTED unsigned sum_of_bytes(const unsigned char *bytes, unsigned count, unsigned sum)
{
    if (count > 1000 || sum > 1000)
        return 0;
    for (unsigned i = 0; i < count; i++)
        CHECK(!__builtin_add_overflow(sum, bytes[i], &sum)); // { dg-era check }
    return sum;
}

TESTED unsigned sum_of_bytes_onto_anything(const unsigned char *bytes, unsigned count, unsigned sum)
{
    if (count > 1000)
        return 0;
    for (unsigned i = 0; i < count; i++)
        CHECK(!__builtin_add_overflow(sum, bytes[i], &sum)); // { dg-era kept }
    return sum;
}

/* The bounds keep their order only because the difference never wraps. */
TESTED size_t bisect(size_t count, size_t wanted)
{
    size_t low = 0, high = count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        CHECK(middle < count); // { dg-era check }
        if (use(middle <= wanted))
            low = middle;
        else
            high = middle;
    }
    return low;
}

TESTED size_t bisect_from(size_t low, size_t count, size_t wanted)
{
    size_t high = count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        CHECK(middle < count); // { dg-era kept }
        if (use(middle <= wanted))
            low = middle;
        else
            high = middle;
    }
    return low;
}

/* Each path tests the room for its own constant size. */
TESTED void decode(const unsigned char *text, size_t length, size_t padding)
{
    size_t at = 0;
    while (at < length) {
        size_t size = text[at] < 128 ? 1 : text[at] < 224 ? 2 : text[at] < 240 ? 3 : 4;
        if (size > length - at)
            return;
        for (size_t i = 1; i < size; i++)
            use(text[at + i]);
        at += size;
    }
    CHECK(at == length); // { dg-era check }
    CHECK(at + padding == length); // { dg-era kept }
}

int main(void)
{
    const unsigned char bytes[] = {255, 255, 3};
    probe("\1\0\1", 3, 5);
    EXPECT_FAILURE(probe_without_wrapping("\1\0\1", 3, 5));
    count_runs("aabc", 4, 0);
    EXPECT_FAILURE(count_runs("aabc", 4, 2));
    EXPECT(bisect(9, 4) == 4);
    EXPECT_FAILURE(bisect_from(20, 9, 4));
    decode(bytes + 2, 1, 0);
    EXPECT_FAILURE(decode(bytes + 2, 1, 1));
    triples(9);
    EXPECT_FAILURE(triples_of_pairs(4));
    EXPECT(sum_of_bytes(bytes, 3, 7) == 520);
    EXPECT_FAILURE(sum_of_bytes_onto_anything(bytes, 3, UINT_MAX - 300));
}
