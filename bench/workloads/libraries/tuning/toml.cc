// toml++: parse a configuration, and look values up. argv[1] = rounds.
#include "../rng.h"
#include <cstdio>
#include <string>
#define TOML_ENABLE_FORMATTERS 0
#include <toml++/toml.h>

int main(int, char **argv)
{
    std::string text;
    for (int i = 0; i < 400; i++) {
        text += "[servers.host" + std::to_string(i) + "]\n# Added by the installer.\n";
        text += "name = \"machine number " + std::to_string(rnd()) + "\"\n";
        text += "ports = [22, 443, " + std::to_string(rnd() % 60000) + "]\n";
        text += "since = 2020-05-27T07:32:00Z\nlimits = { memory = 0x4000, strict = true }\n";
    }
    unsigned long sum = 0;
    for (int round = atoi(argv[1]); round > 0; round--) {
        toml::table settings = toml::parse(text);
        for (auto &&[key, node] : *settings["servers"].as_table()) {
            toml::table &server = *node.as_table();
            sum = sum * 31 + server["ports"][2].value_or(0) + key.str().size();
        }
    }
    printf("%lu\n", sum);
}
