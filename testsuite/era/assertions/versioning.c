// An assumption is no way out of a loop, so the loop is versioned as it would be without.
// { dg-do run }
#include "../../../include/era.h"
#include "../test.h"

TESTED void on_the_counter(int *p, int n, int size, int k)
{
    for (int i = 0; i < n; i++) {
        ERA_ASSUME(i < k);
        CHECK(i < size); // { dg-era guarded }
        p[i]++;
    }
}

TESTED void on_elements(int *p, const int *q, int n, int size, int k)
{
    for (int i = 0; i < n; i++) {
        ERA_ASSUME(p[i] == q[i]);
        CHECK(i + k < size); // { dg-era guarded }
        p[i]++;
    }
}

int main(void)
{
    int p[4] = {0};
    const int q[4] = {1, 1, 1, 1};
    on_the_counter(p, 4, 4, 9);
    on_elements(p, q, 4, 5, 1);
    EXPECT(p[3] == 2);
    EXPECT_FAILURE(on_the_counter(p, 4, 3, 9));
    EXPECT(p[2] == 3 && p[3] == 2);
}
