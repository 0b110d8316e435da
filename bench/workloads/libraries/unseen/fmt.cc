// {fmt}: format the lines of a table. argv[1] = rounds.
#include "../rng.h"
#include <cstdio>
#include <cstdlib>
#define FMT_HEADER_ONLY
#include <fmt/format.h>

int main(int, char **argv)
{
    unsigned long sum = 0;
    for (int round = atoi(argv[1]); round > 0; round--)
        for (int i = 0; i < 5000; i++) {
            unsigned count = rnd();
            double price = rnd() / 977.0;
            std::string line = fmt::format("{:>12} {:8} {:#x} {} {:.3f} {:e}", "article", i, count,
                                           price, price, 1 / price);
            sum = sum * 31 + line.size() + line[30];
        }
    printf("%lu\n", sum);
}
