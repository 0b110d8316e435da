// GCC merges the equal failure stubs of two instances, and one becomes an alias of the other.
// { dg-do run }
// { dg-options "-O2" }
[[noreturn]] __attribute__((noipa)) void fail(const char *, const char *, int)
{
    __builtin_abort();
}

template <int N> static inline long at(const long *p, long i)
{
    if (i < 0)
        fail("index", "at", 1);
    return p[i] + N;
}

__attribute__((noipa)) long first(const long *p, long i, long j)
{
    return at<1>(p, i) + at<1>(p, j) + at<1>(p, p[0]);
}

__attribute__((noipa)) long second(const long *p, long i, long j)
{
    return at<2>(p, i) + at<2>(p, j) + at<2>(p, p[0]);
}

int main()
{
    const long a[] = {0, 1};
    return first(a, 0, 1) + second(a, 0, 1) != 11;
}
