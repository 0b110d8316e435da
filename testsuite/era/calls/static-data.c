// Static data whose every store is seen.
// { dg-do run }
#include "../test.h"

static unsigned next;
static int depth;
static unsigned char lengths[256];
static struct {
    double scale;
    int mode, count;
} state = {1.0, 2, 100};

TESTED void ring(void)
{
    CHECK(next < 8); // { dg-era check }
    if (++next == 8)
        next = 0;
}

TESTED void last_of_ring(void)
{
    CHECK(next < 7); // { dg-era kept }
}

TESTED void push(void)
{
    if (depth < 16)
        depth++;
}

TESTED void pop(void)
{
    if (depth == 0)
        return;
    CHECK(depth > 0); // { dg-era check }
    depth--;
}

TESTED void set_lengths(const unsigned char *sizes)
{
    for (int i = 0; i < 256; i++)
        lengths[i] = sizes[i] & 15;
}

TESTED void element(unsigned char code)
{
    CHECK(lengths[code] < 16); // { dg-era check }
}

/* The check is there to catch what a wrong index reads. */
TESTED void unchecked_index(unsigned code)
{
    CHECK(lengths[code] < 16); // { dg-era kept }
}

TESTED void set_state(int value)
{
    state.scale = value;
    state.mode = value ? 1 : 3;
    state.count = value;
}

TESTED double members(void)
{
    CHECK(state.mode <= 3); // { dg-era check }
    CHECK(state.count <= 100); // { dg-era kept }
    return state.scale;
}

static int starts_high = 9;

TESTED void initial_value(int value)
{
    if (value)
        starts_high = value & 7;
    else
        CHECK(starts_high < 8); // { dg-era kept }
}

static int escapes;

TESTED int *address_taken(int value)
{
    CHECK(escapes < 8); // { dg-era kept }
    escapes = value & 7;
    return &escapes;
}

static int grows;

TESTED void unbounded(void)
{
    CHECK(grows < 3); // { dg-era kept }
    grows++;
}

static int seen;

TESTED void look(void)
{
    CHECK(seen < 2); // { dg-era kept }
}

TESTED void looks_before_reset(void)
{
    int now = ++seen;
    look();
    if (now == 2)
        seen = 0;
}

int main(void)
{
    for (int i = 0; i < 15; i++)
        ring();
    EXPECT_FAILURE(last_of_ring());
    push();
    pop();
    const unsigned char sizes[256] = {255};
    set_lengths(sizes);
    element(0);
    unchecked_index(0);
    EXPECT(members() == 1.0);
    set_state(101);
    EXPECT_FAILURE(members());
    EXPECT_FAILURE(initial_value(0));
    *address_taken(0) = 8;
    EXPECT_FAILURE(address_taken(0));
    for (int i = 0; i < 3; i++)
        unbounded();
    EXPECT_FAILURE(unbounded());
    looks_before_reset();
    EXPECT_FAILURE(looks_before_reset());
}
