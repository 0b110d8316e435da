#include "kernels.h"

// How many primes there are up to the limit.
int sieve(int limit)
{
    std::vector<char> composite(limit + 1);
    for (int i = 2; i * i <= limit; ++i)
        if (!composite[i])
            for (int multiple = i * i; multiple <= limit; multiple += i)
                composite[multiple] = 1;
    int count = 0;
    for (int i = 2; i <= limit; ++i)
        if (!composite[i])
            ++count;
    return count;
}
