// Nothing is said of what macros, configuration or inlining made.
// { dg-era-warn all }
// { dg-era-variant "-O0" }
// { dg-era-variant "-O2" }
#define IS_NEGATIVE(x) ((x) < 0)
#define RATIO(a, b) ((a) / (b))
#define CLAMP(x) ((x) < 0 ? 0 : (x))
#define LIMIT 300

void act(int);

void by_macros(int n, unsigned char byte)
{
    int wide = byte;
    if (wide > LIMIT)
        act(0);
    if (n <= 0)
        return;
    if (IS_NEGATIVE(n))
        act(1);
    act(CLAMP(n));
    if (n < 0)
        act(2); // { dg-warning "no run reaches this code" }
}

int in_a_macro(int n)
{
    int ratio = 0;
    if (!n)
        ratio = RATIO(100, n);
    return ratio;
}

int only_a_named_number(int n)
{
    return n ? 0 : LIMIT / n; // { dg-warning "the divisor 'n' is zero" }
}

static inline __attribute__((always_inline)) int quotient(int a, int b)
{
    if (b < 0)
        act(1);
    return a / b;
}

int by_inlining(int a)
{
    return quotient(a, 0);
}

void by_configuration(int n)
{
    if (n <= 0)
        return;
#ifdef ADJUST
    n -= 10;
#endif
    if (n < 0)
        act(1);
}

__attribute__((no_era)) int opted_out(int n)
{
    return n ? 0 : 100 / n;
}
