/* The cases of a loop's switch each have a 16 KiB buffer, and recursion is 100 deep: an unrelated edit must not turn 1.6 MB of stack into 13 MB (ulimit -s 8192). */
/* { dg-do run } */
/* { dg-options "-O2" } */
__attribute__((noipa)) void fill(int *p, int v)
{
    for (int i = 0; i < 8; i++)
        p[i] = v;
}
__attribute__((noipa)) void check(int *p, int v)
{
    for (int i = 0; i < 8; i++)
        if (p[i] != v)
            __builtin_exit(1);
}
volatile int sink;
__attribute__((noipa)) void walk(int depth, long i, long j, long m, int n)
{
    if (i - j != m || m)
        return;
    if (i * 3 != j * 3 + m)
        sink = 1;
    sink = i * 5;
    sink = j * 5;
    for (int k = 0; k < n; k++)
        switch ((depth + k) & 7) {
#define CASE(c)                          \
    case c: {                            \
        int buf[4096];                   \
        fill(buf + k, c);                \
        if (depth)                       \
            walk(depth - 1, i, j, m, n); \
        check(buf + k, c);               \
        break;                           \
    }
            CASE(0) CASE(1) CASE(2) CASE(3) CASE(4) CASE(5) CASE(6) CASE(7)
        }
}
int main()
{
    walk(100, 0, 0, 0, 1);
    return 0;
}
