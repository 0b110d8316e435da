// { dg-do run }
#include "plain.h"

struct state {
    int64_t next, rest[5];
};

struct machine {
    const struct state *begin, *end;
};

TESTED int64_t step(const struct machine *m, size_t i)
{
    REQUIRE(i < (size_t)(m->end - m->begin)); // { dg-era cheapening "in bytes" }
    return m->begin[i].next;
}

TESTED void probe(const struct machine *m, size_t i)
{
    REQUIRE(i < (size_t)(m->end - m->begin)); // { dg-era cheapening "in bytes" }
}

TESTED size_t left(const struct machine *m, size_t i)
{
    size_t count = m->end - m->begin;
    REQUIRE(i < count); // { dg-era-not cheapening }
    return count - i;
}

int main(void)
{
    static const struct state states[3] = {{7, {0}}, {8, {0}}, {9, {0}}};
    const struct machine m = {states, states + 3};
    const struct machine backward = {states + 3, states};
    EXPECT(step(&m, 0) == 7 && step(&m, 2) == 9 && left(&m, 1) == 2);
    EXPECT_FAILURE(step(&m, 3));
    EXPECT_FAILURE(step(&m, SIZE_MAX));
    EXPECT_FAILURE(step(&m, SIZE_MAX / 16 + 1));
    probe(&backward, SIZE_MAX / 2);
    probe(&backward, SIZE_MAX / 2 + 1);
    probe(&backward, SIZE_MAX - 3);
    EXPECT_FAILURE(probe(&backward, SIZE_MAX - 2));
}
