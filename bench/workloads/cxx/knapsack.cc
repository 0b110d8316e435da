#include "kernels.h"

#include <algorithm>

int knapsack(const std::vector<Item> &items, int capacity)
{
    std::vector<int> best(capacity + 1);
    for (const Item &item : items)
        for (int room = capacity; room >= item.weight; --room)
            best[room] = std::max(best[room], best[room - item.weight] + item.value);
    return best[capacity];
}
