// Claims in C++: through inlined accessors, in templates, and in constant expressions.
// { dg-do run }
#include "../../../include/era.h"

#include <vector>

static int sum(const std::vector<int> &items)
{
    int total = 0;
    for (std::size_t i = 1; i < items.size(); i++) {
        ERA_PROVE(i - 1 < items.size());
        total += items[i - 1];
    }
    return total;
}

template <unsigned SIZE> constexpr unsigned slot(unsigned key)
{
    ERA_PROVE(key % SIZE < SIZE);
    return key % SIZE;
}

static_assert(slot<7>(9) == 2, "a claim may stand in a constant expression");

int main(int argc, char **)
{
    return sum({1, 2, 4}) != 3 || slot<7>(argc) != 1;
}
