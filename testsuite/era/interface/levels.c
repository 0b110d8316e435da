/* Each function needs the level that it is named after. */
void effect(long value);
unsigned next(void);

unsigned needs_symbols(unsigned x, unsigned modulus)
{
    unsigned remainder = x % modulus;
    while (next())
        if (next() > remainder) {
            x = next();
            remainder = x % modulus;
        }
    return x % modulus + remainder;
}

void needs_constants(unsigned x, unsigned modulus)
{
    unsigned remainder = x % modulus;
    while (next())
        if (next() > remainder) {
            x = next();
            remainder = x % modulus;
        }
    if (x % modulus != remainder)
        effect(1);
}

void needs_algebra(unsigned a, unsigned b, unsigned k)
{
    unsigned x = a / k, y = b / k;
    effect(x + y);
    if (a != b)
        return;
    effect(0);
    if (x != y)
        effect(1);
}

void needs_ranges(unsigned a, unsigned b, unsigned k)
{
    unsigned x = a / k, y = b / k;
    effect(x + y);
    if (x > 10 || a != b)
        return;
    effect(0);
    if (y * y > 100)
        effect(1);
}

void needs_order(int low, int middle, int high)
{
    if (middle - low < 3 || high - middle < 3)
        return;
    effect(0);
    if (high - low < 6)
        effect(1);
}
