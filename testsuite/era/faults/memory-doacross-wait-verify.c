/* `ordered depend(sink)` lets in the writes of another thread. */
/* { dg-do run } */
/* { dg-options "-O2 -fopenmp -w" } */
static int done[64];
int bad;
__attribute__((noipa)) void run(int n)
{
#pragma omp parallel for ordered(1) schedule(static, 1) num_threads(2)
    for (int i = 1; i < n; i++) {
#pragma omp ordered depend(sink : i - 1)
        if (done[i] != i - 1)
            bad++;
        done[i + 1] = i;
        done[i + 2] = -1;
#pragma omp ordered depend(source)
    }
}
int main(void)
{
    run(40);
    return bad;
}
