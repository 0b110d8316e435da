/* Valid in every dialect of C and C++. */
#include "../../../include/era.h"

ERA_OFF static int untouched(int value)
{
    return value;
}

static int middle(int low, int high, const int *only_claimed)
{
    ERA_ASSUME(only_claimed);
    ERA_ASSUME(0 <= low && low < high);
    ERA_PROVE(only_claimed);
    ERA_PROVE(low + (high - low) / 2 < high);
    return ERA_PROVE(high > 0), low + (high - low) / 2;
}

int main(void)
{
    int evaluations = 0;
    ERA_PROVE(++evaluations > 0);
    return evaluations != 0 || middle(untouched(2), 6, &evaluations) != 4;
}
