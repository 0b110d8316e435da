/* Values that cross a computed goto, or a switch that loses labels, keep their meaning. */
/* { dg-do run } */
/* { dg-options "-O2" } */

__attribute__((noipa)) int interpret(const unsigned char *code)
{
    static void *const labels[] = {&&add, &&copy, &&stop};
    int a = 0, b = 0;
    goto *labels[*code++];
add:
    a++;
    goto *labels[*code++];
copy:
    b = a;
    goto *labels[*code++];
stop:
    return a == b ? a : -a;
}

__attribute__((noipa)) int tell(int x)
{
    return x;
}

__attribute__((noipa)) int choose(int low, int x)
{
    if (low < -4 || low > 100 || x <= low || x > low + 3)
        return -1;
    switch (x - low) {
    case -3 ... 0:
        return tell(10);
    case 1:
        return tell(11) + 1;
    case 2 ... 5:
        return tell(12) * 2;
    case 6:
        return tell(13) * 3;
    default:
        return tell(14) * 5;
    }
}

int main(void)
{
    static const unsigned char same[] = {0, 1, 2}, differs[] = {0, 1, 0, 2};
    return interpret(same) != 1 || interpret(differs) != -2 || choose(4, 5) != 12 ||
           choose(4, 6) != 24 || choose(4, 7) != 24 || choose(4, 8) != -1;
}
