// nlohmann-json: parse and dump. argv[1] = rounds.
#include "rng.h"
#include <cstdio>
#include <nlohmann/json.hpp>
int main(int, char **argv)
{
    std::string text = "[";
    for (int i = 0; i < 1000; i++) {
        char b[300];
        unsigned a = rnd(), c = rnd(), d = rnd();
        snprintf(b, sizeof b,
                 "%s{\"id\":%u,\"name\":\"user number %u of the \\\"test\\\" "
                 "set\",\"score\":%u.%03u,\"tags\":[\"red\",\"gr\\u00fcn\",%u,true,null],\"text\":"
                 "\"Lorem ipsum dolor sit amet, consectetur adipiscing elit\"}",
                 i ? "," : "", a, c % 999, d % 100, c % 1000, d);
        text += b;
    }
    text += "]";
    unsigned long sum = 0;
    for (int r = atoi(argv[1]); r > 0; r--) {
        auto j = nlohmann::json::parse(text);
        sum = sum * 31 + std::hash<std::string>()(j.dump(r & 1 ? 2 : -1));
    }
    printf("%lu\n", sum);
}
