/* A fact about p->b outlives p: on the next trip, p->a of the new p is that same cell. */
/* { dg-do run } */
/* { dg-options "-O2" } */

__attribute__((noipa)) int walk(int *p, int n)
{
    int total = 0;
    int *last = p + n;
    last[0] = 1;
    do {
        total += p[2];
        p[1] = 7;
        total += p[0] + p[1];
        p++;
    } while (p != last);
    return total + last[0];
}

int main(void)
{
    int cells[6] = {0};
    return walk(cells, 3) != 43;
}
