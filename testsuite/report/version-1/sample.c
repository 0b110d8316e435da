/* The source of the stored report. Neither may change: later releases must still open it. */
void fail(void) __attribute__((noreturn));
void use(int a, int b, int c, int d);
int f(int a, int b) __attribute__((const));
int g(int a) __attribute__((const));
int h(int a) __attribute__((const));

static inline int at(const int *cells, long count, long index)
{
    if (index >= count)
        fail();
    return cells[index];
}

void removed(int low, int middle, int high)
{
    if (middle - low < 3 || high - middle < 3)
        return;
    use(0, 0, 0, 0);
    if (high - low < 6)
        fail();
}

long guarded(const int *cells, long count, long wanted)
{
    long sum = 0;
    for (long i = 0; i < wanted; i++)
        sum += at(cells, count, 2 * i + 1);
    return sum;
}

int kept(const int *cells, long count, long position)
{
    return at(cells, count, position);
}

/* The net of the paper's first figure, and an equality that has nothing to do with it. */
void figure(int a, int x, int y, int u, int v)
{
    if (a == h(y) && x == f(a, y) && u == g(v) && v < 7)
        if (x + y + a < u + v)
            use(f(x, a), h(u), g(y), f(v, v));
}

void cycle(int x, int y)
{
    if (x == g(x) && y > 0)
        if (h(x) < y)
            use(g(y), x, 0, 0);
}
