// Checks that lie in libstdc++, and loops whose checks an assertion would remove.
#include <string>
#include <vector>

long weigh(const std::vector<int> &items, const std::vector<int> &weights)
{
    long total = 0;
    for (std::size_t i = 0; i < items.size(); i++)
        total += long{items[i]} * weights[i];
    return total;
}

void tally(const std::vector<unsigned short> &samples, std::vector<long> &bins)
{
    for (unsigned short sample : samples)
        bins[sample >> 6]++;
}

class Queue
{
  public:
    int front() const;
    int back() const;

  private:
    std::vector<int> slots;
    std::size_t head = 0, tail = 0;
};

int Queue::front() const
{
    return slots[head];
}

int Queue::back() const
{
    return slots[tail];
}

void append(std::vector<std::string> &words, const std::string &word)
{
    words.push_back(word);
}
