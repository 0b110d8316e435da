/* A sink outside the iteration space is ignored, and the source overflows nowhere. */
/* { dg-do run } */
/* { dg-options "-O2 -fopenmp -w" } */
int total;
__attribute__((noipa)) void work(int x)
{
    total++;
}
__attribute__((noipa)) void f(signed char lo, signed char hi)
{
#pragma omp for ordered(2)
    for (int i = 0; i < 3; i++)
        for (signed char j = lo; j < hi; j++) {
#pragma omp ordered depend(sink : i - 1, j + 2)
            work(j);
#pragma omp ordered depend(source)
        }
}
int main(void)
{
    f(120, 127);
    return total != 21;
}
