/* The same dead branch under several attributes. */
void effect(long value);

#define DEAD_BRANCH                            \
    if (middle - low < 3 || high - middle < 3) \
        return;                                \
    effect(__LINE__);                          \
    if (high - low < 6)                        \
    effect(0)

void ordinary(int low, int middle, int high)
{
    DEAD_BRANCH;
}

__attribute__((no_era)) void opted_out(int low, int middle, int high)
{
    DEAD_BRANCH;
}

__attribute__((optimize("O0"))) void unoptimized(int low, int middle, int high)
{
    DEAD_BRANCH;
}

__attribute__((optimize("Og"))) void debuggable(int low, int middle, int high)
{
    DEAD_BRANCH;
}

__attribute__((optimize("O2"))) void optimized(int low, int middle, int high)
{
    DEAD_BRANCH;
}

/* Here the differences may wrap, so the branch is not dead. */
__attribute__((optimize("O2", "wrapv"))) void wrapping(int low, int middle, int high)
{
    DEAD_BRANCH;
}

#ifdef MISPLACED
int variable __attribute__((no_era));
#endif
