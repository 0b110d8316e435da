// std::regex: search three patterns through generated log text. argv[1] = rounds.
#include "rng.h"
#include <cstdio>
#include <cstdlib>
#include <regex>
#include <string>
int main(int, char **argv)
{
    const char *w[] = {
        "alpha", "GET", "user@example.org", "10.2.33.4", "beta_7", "2024-01-17", "the",
        "error", "x",   "/usr/lib"};
    std::string text;
    for (int i = 0; i < 4000; i++) {
        text += w[rnd() % 10];
        text += i % 9 ? ' ' : '\n';
    }
    unsigned long sum = 0;
    for (int r = atoi(argv[1]); r > 0; r--)
        for (const char *p : {"([a-z0-9_]+)@([a-z]+)\\.(org|com)",
                              "(\\d+)\\.(\\d+)\\.(\\d+)\\.(\\d+)", "GET|error|\\d{4}-\\d\\d"}) {
            std::regex re(p);
            for (std::sregex_iterator i(text.begin(), text.end(), re), e; i != e; ++i)
                sum = sum * 31 + i->position() + i->length();
        }
    printf("%lu\n", sum);
}
