/* One function for each kind of rewrite, named after it, and a check that must stay. */
void effect(long value);
void fail(void) __attribute__((noreturn));

void for_branch(int low, int middle, int high)
{
    if (middle - low < 3 || high - middle < 3)
        return;
    effect(0);
    if (high - low < 6)
        effect(1);
}

void for_switch(int low, int middle, int high)
{
    if (middle - low < 3 || high - middle < 3)
        return;
    switch (high - low) {
    case 5:
        effect(low);
        break;
    case 6:
        effect(middle);
        break;
    case 7:
        effect(high);
        break;
    case 9:
        fail();
    }
}

void for_comparison(_Bool *result, int low, int middle, int high)
{
    if (low < middle && middle < high)
        *result = low + 1 < high;
}

void for_check(int low, int middle, int high)
{
    if (middle - low < 3 || high - middle < 3)
        return;
    effect(0);
    if (high - low < 6)
        fail();
}

void for_constant(unsigned a, unsigned b, unsigned k)
{
    unsigned x = a / k, y = b / k;
    effect(x + y);
    if (x > 10 || a != b)
        return;
    effect(0);
    effect(y >> 4);
}

long for_assignment(long x, long y, int rounds)
{
    if (x != y)
        return 0;
    while (rounds--) {
        effect(x);
        x = x * 3 + 1;
        y = y * 3 + 1;
    }
    return x * y;
}

void for_store(int *cells, long i, long j, int value)
{
    if (cells[i] == value && i <= j && j - i < 1)
        cells[j] = value;
}

int for_reuse(const int *cells, long i, long j)
{
    int first = cells[i + 1];
    return j == i + 2 ? first * cells[j - 1] : first;
}

void unprovable(int position, int length)
{
    if (position >= length)
        fail();
}
