/* The same fault, under each way to silence it. */

int warned(int y)
{
    int z = y;
    return 10 / (y - z);
}

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wera"
int all_ignored(int y)
{
    int z = y;
    return 10 / (y - z);
}
#pragma GCC diagnostic pop

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdiv-by-zero"
int counterpart_ignored(int y)
{
    int z = y;
    return 10 / (y - z);
}
#pragma GCC diagnostic pop

/* ERA diagnostic push */
/* ERA diagnostic ignored "-Wera-division" */
int kind_ignored(int y)
{
    int z = y;
    return 10 / (y - z);
}

int other_kind(const int *p)
{
    if (p)
        return 0;
    return *p;
}
/* ERA diagnostic pop */

/* #pragma GCC diagnostic ignored "-Wera" */
int warned_again(int y)
{
    int z = y;
    return 10 / (y - z);
}
