// The standard containers and algorithms: index the words of a text, and rank them.
// argv[1] = rounds.
#include "../rng.h"
#include <algorithm>
#include <cstdio>
#include <deque>
#include <map>
#include <queue>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

using Words = std::vector<std::string_view>;
using Index = std::unordered_map<std::string_view, std::vector<unsigned>>;

static std::string make_text()
{
    std::vector<std::string> words(2000);
    for (auto &word : words)
        for (unsigned left = 2 + rnd() % 8; left > 0; left--)
            word += char('a' + rnd() % 26);
    std::string text;
    for (int i = 0; i < 15000; i++) {
        const unsigned common = 1 + rnd() % words.size();
        text += words[rnd() % common] + ' ';
    }
    return text;
}

static Words split(std::string_view text)
{
    Words words;
    for (size_t end; (end = text.find(' ')) != text.npos; text.remove_prefix(end + 1))
        words.push_back(text.substr(0, end));
    return words;
}

static unsigned long rank(const Index &index)
{
    std::priority_queue<std::pair<size_t, std::string_view>> queue;
    for (const auto &[word, places] : index)
        queue.emplace(places.back() - places.front(), word);
    std::map<char, unsigned long> by_initial;
    for (; !queue.empty(); queue.pop())
        by_initial[queue.top().second[0]] += queue.top().first * queue.size();
    unsigned long sum = 0;
    for (const auto &entry : by_initial)
        sum = sum * 31 + entry.second;
    return sum;
}

// The sum of the greatest length in each window of 16 words.
static unsigned long sliding_maximum(const Words &words)
{
    std::deque<size_t> window;
    unsigned long sum = 0;
    for (size_t i = 0; i < words.size(); i++) {
        while (!window.empty() && words[window.back()].size() <= words[i].size())
            window.pop_back();
        window.push_back(i);
        if (window.front() + 16 <= i)
            window.pop_front();
        sum += words[window.front()].size();
    }
    return sum;
}

int main(int, char **argv)
{
    const std::string text = make_text();
    unsigned long sum = 0;
    for (int round = atoi(argv[1]); round > 0; round--) {
        const Words words = split(text);
        Index index;
        std::vector<unsigned> order(words.size());
        for (unsigned i = 0; i < words.size(); i++) {
            index[words[i]].push_back(i);
            order[i] = i;
        }
        std::stable_sort(order.begin(), order.end(),
                         [&](unsigned a, unsigned b) { return words[a] < words[b]; });
        sum = sum * 31 + rank(index) + sliding_maximum(words) + order[order.size() / 2];
    }
    printf("%lu\n", sum);
}
