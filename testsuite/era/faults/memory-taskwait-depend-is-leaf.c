/* After `taskwait depend`, what the task wrote to a static array must be seen (one thread; right whenever the task runs). */
/* { dg-do run } */
/* { dg-options "-O2 -fopenmp" } */
static int slot[8];
int token;
__attribute__((noipa)) int ask(int i, int j)
{
    if (i >= j || i + 1 < j)
        return 0;
    slot[i + 1] = 1;
#pragma omp taskwait depend(in : token)
    return slot[j];
}
int main(void)
{
    int r = 0;
#pragma omp parallel num_threads(1)
    {
#pragma omp task depend(out : token)
        slot[3] = 100;
        r = ask(2, 3);
    }
    return r != slot[3];
}
