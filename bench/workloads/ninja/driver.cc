// Usage: driver TASK ROUNDS. Runs a part of ninja that often, and prints a checksum.
#include "depfile_parser.h"
#include "graph.h"
#include "manifest_parser.h"
#include "state.h"
#include "util.h"

#include <cstdio>
#include <cstdlib>
#include <string>

namespace
{

constexpr int file_count = 300;

std::string stem(int file)
{
    return "module" + std::to_string(file % 17) + "/../part" + std::to_string(file % 7) + "/file" +
           std::to_string(file);
}

std::string manifest()
{
    std::string text = "flags = -O2 -Wall\nrule cc\n  command = cc $flags -c $in -o $out\n";
    for (int file = 0; file < file_count; ++file)
        text += "build out/" + stem(file) + ".o: cc src/" + stem(file) + ".c | src/" +
                stem(file / 2) + ".h\n  flags = $flags -DFILE=" + std::to_string(file) + "\n";
    return text;
}

void load(State &state, const std::string &text)
{
    std::string error;
    if (!ManifestParser(&state, nullptr).ParseTest(text, &error))
        Fatal("%s", error.c_str());
}

// Reads a manifest, and expands each command in it.
std::size_t run_manifest(long rounds)
{
    const std::string text = manifest();
    std::size_t sum = 0;
    while (rounds--) {
        State state;
        load(state, text);
        for (const Edge *edge : state.edges_)
            sum = sum * 31 + edge->EvaluateCommand().size();
    }
    return sum;
}

// Reads the dependencies that a compiler lists, and normalizes their paths.
std::size_t run_depfile(long rounds)
{
    std::string text = "main.o:";
    for (int file = 0; file < file_count; ++file)
        text += " \\\n  /usr/include/" + stem(file) + ".h";
    std::size_t sum = 0;
    while (rounds--) {
        std::string content = text;
        std::string error;
        DepfileParser parser;
        if (!parser.Parse(&content, &error))
            Fatal("%s", error.c_str());
        for (StringPiece input : parser.ins_) {
            std::string path = input.AsString();
            std::uint64_t slashes = 0;
            CanonicalizePath(&path, &slashes);
            sum = sum * 31 + path.size();
        }
    }
    return sum;
}

// Finds the target that a misspelt name is nearest to.
std::size_t run_spellcheck(long rounds)
{
    State state;
    load(state, manifest());
    std::size_t sum = 0;
    while (rounds--)
        if (const Node *node = state.SpellcheckNode("out/part4/flie123.o"))
            sum = sum * 31 + node->path().size();
    return sum;
}

const struct {
    const char *name;
    std::size_t (*run)(long rounds);
} tasks[] = {{"manifest", run_manifest}, {"depfile", run_depfile}, {"spellcheck", run_spellcheck}};

} // namespace

int main(int argc, char **argv)
{
    for (const auto &task : tasks) {
        if (argc == 3 && std::string(argv[1]) == task.name) {
            std::printf("%zu\n", task.run(std::strtol(argv[2], nullptr, 10)));
            return EXIT_SUCCESS;
        }
    }
    std::puts("Usage: driver TASK ROUNDS");
    return EXIT_FAILURE;
}
