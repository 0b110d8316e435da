// { dg-do run }
#include "../cheaper/plain.h"

TESTED void put_word(unsigned char *out, size_t length, size_t at, unsigned word)
{
    REQUIRE(at < length); // { dg-era {region guarded} }
    out[at] = word >> 24;
    REQUIRE(at + 1 < length); // { dg-era guarded }
    out[at + 1] = word >> 16;
    REQUIRE(at + 2 < length); // { dg-era guarded }
    out[at + 2] = word >> 8;
    REQUIRE(at + 3 < length); // { dg-era guarded }
    out[at + 3] = word;
}

TESTED void put_some(unsigned char *out, size_t length, size_t at)
{
    REQUIRE(at < length); // { dg-era-not region }
    if (!out[at])
        return;
    REQUIRE(at + 1 < length);
    if (!out[at + 1])
        return;
    REQUIRE(at + 2 < length);
    out[at + 2] = 0;
}

struct text {
    const size_t *length;
};

/* The store makes the pointer good, so a guard must not follow it before. */
TESTED void after_store(struct text *t, const size_t **place, const size_t *length, size_t at)
{
    REQUIRE(at < 1000); // { dg-era-not region }
    *place = length;
    REQUIRE(at + 1 != 77);
    REQUIRE(at + 2 < *t->length);
    REQUIRE(at + 3 < *t->length);
    REQUIRE(at + 4 < *t->length);
    REQUIRE(at + 5 < *t->length);
    REQUIRE(at + 6 < *t->length);
}

/* The original comes back through the loop, so what follows that must keep its check. */
TESTED void with_side_way(volatile size_t *seen, uint64_t length, uint64_t at, int count)
{
    REQUIRE(at < length); // { dg-era region }
    *seen = 0;
    REQUIRE(at + 1 < length);
    *seen = 1;
    REQUIRE(at + 2 < length);
    *seen = 2;
    REQUIRE(at + 3 < length);
    *seen = 3;
    REQUIRE(at + 4 < length);
    for (int i = 0; i < count; i++)
        *seen = i;
    REQUIRE(at < UINT64_MAX / 16); // { dg-era-not guarded }
}

TESTED long with_two_entries(const unsigned char *in, size_t length, size_t count, bool is_odd)
{
    size_t i = 0;
    long sum = 0;
    if (!count)
        return 0;
    if (is_odd)
        goto second;
    for (;;) {
        REQUIRE(i < length); // { dg-era guarded }
        sum += in[i];
        if (++i >= count)
            return sum;
    second:
        REQUIRE(i < length); // { dg-era guarded }
        sum -= in[i];
        if (++i >= count)
            return sum;
    }
}

int main(void)
{
    static unsigned char out[8];
    put_word(out, 8, 4, 0x01020304);
    EXPECT(out[4] == 1 && out[7] == 4);
    EXPECT_FAILURE(put_word(out, 3, 0, 0x05060708));
    EXPECT(out[2] == 7 && out[3] == 0);
    EXPECT_FAILURE(put_word(out, 8, SIZE_MAX - 1, 0));
    put_some(out, 4, 3);
    EXPECT(with_two_entries(out, 3, 3, false) == 6 && with_two_entries(out, 3, 3, true) == -6);
    EXPECT_FAILURE(with_two_entries(out, 3, 4, true));
    size_t seen = 0;
    EXPECT_FAILURE(with_side_way(&seen, UINT64_MAX, UINT64_MAX / 2, 2));
    const size_t length = 7;
    struct text t = {NULL};
    after_store(&t, &t.length, &length, 0);
}
