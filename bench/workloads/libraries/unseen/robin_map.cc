// tsl::robin_map: count words and numbers, and erase some. argv[1] = rounds.
#include "../rng.h"
#include <cstdio>
#include <cstdlib>
#include <string>
#include <tsl/robin_map.h>
#include <vector>

int main(int, char **argv)
{
    std::vector<std::string> words(20000);
    for (std::string &word : words)
        word = "word" + std::to_string(rnd() % 6000);
    unsigned long sum = 0;
    for (int round = atoi(argv[1]); round > 0; round--) {
        tsl::robin_map<std::string, int> counts;
        tsl::robin_map<unsigned, unsigned> squares;
        for (const std::string &word : words)
            counts[word]++;
        for (unsigned i = 0; i < 60000; i++) {
            squares[rnd() % 50000] = i * i;
            sum += squares.erase(rnd() % 50000) + squares.count(rnd() % 50000);
        }
        for (const auto &entry : counts)
            sum += entry.first.size() * entry.second;
    }
    printf("%lu\n", sum);
}
