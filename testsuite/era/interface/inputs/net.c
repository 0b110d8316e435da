/* For UBSan. GCC removes the first check alone, though only after ERA's pass; not the second. */
int table[8];

int fixed(void)
{
    for (int at = 0; at < 8; at++)
        table[at] = 1;
    return 0;
}

int related(unsigned low, unsigned high)
{
    return low < high && high <= 8 ? table[low + (high - low) / 2] : 0;
}

int unknown(int at)
{
    return table[at];
}
