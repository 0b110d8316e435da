/* Under verify=all an asm in the loop hides an address that is compared only after it. GCC 13
 * deletes such an asm as it lowers the bit-field. */
/* { dg-do run } */
struct flags {
    int low : 5, high : 7;
};

__attribute__((noipa)) long fill(struct flags *flags, long *values, unsigned long count,
                                 unsigned long wanted)
{
    unsigned long i = 0;
    do {
        flags[i].low = 1;
        values[i] = 7;
    } while (++i != count);
    return values[wanted];
}

int main(void)
{
    struct flags flags[4] = {0};
    long values[4] = {0};
    return fill(flags, values, 4, 2) != 7 || flags[3].low != 1;
}
