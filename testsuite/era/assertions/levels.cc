// What is proved at -O1 is proved at each other level that optimizes.
// { dg-do run }
// { dg-era-variant "-O1" }
// { dg-era-variant "-O2" }
// { dg-era-variant "-Os" }
// { dg-era-variant "-Og" }
#include "../../../include/era.h"

#include <vector>

struct Window {
    int low, high, margin;

    int width() const
    {
        return (high - low) + 2 * margin + (low & 1);
    }
};

// empty() and size() read the same pointers, by different types.
__attribute__((noipa)) int first(const std::vector<int> &items)
{
    ERA_ASSUME(!items.empty());
    ERA_PROVE(items.size() > 0);
    return items[0];
}

// To inline width() makes the code larger.
__attribute__((noipa)) int inner(const Window &window)
{
    ERA_ASSUME(window.low == 0 && window.high == 9 && window.margin == 1);
    ERA_PROVE(window.width() == 11);
    return window.width();
}

static int weight(int kind)
{
    switch (kind) {
    case 0:
        return 3;
    case 1:
        return 7;
    case 2:
        return 4;
    case 3:
        return 9;
    default:
        return 2;
    }
}

// At -O2 the switch is a table by now.
__attribute__((noipa)) int weighed(int kind)
{
    ERA_PROVE(weight(kind) < 10);
    return kind;
}

int main()
{
    return first({4}) + inner({0, 9, 1}) + weighed(0) != 15;
}
