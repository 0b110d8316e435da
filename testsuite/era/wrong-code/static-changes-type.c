/* A callee changes the type of a static object whose address is never taken. */
/* { dg-do run } */
/* { dg-options "-O2" } */

struct a {
    long x;
};
struct b {
    long y;
};

static union {
    struct a a;
    struct b b;
} cell;

static inline void set_a(struct a *p, long value)
{
    p->x = value;
}

static inline void set_b(struct b *p, long value)
{
    p->y = value;
}

static inline long get_a(struct a *p)
{
    return p->x;
}

static inline long get_b(struct b *p)
{
    return p->y;
}

__attribute__((noinline)) static void become_b(long value)
{
    set_b(&cell.b, value);
}

__attribute__((noipa)) long change(long value)
{
    long before = get_a(&cell.a);
    become_b(value);
    return get_b(&cell.b) - before;
}

int main(void)
{
    set_a(&cell.a, 1);
    return change(5) != 4;
}
