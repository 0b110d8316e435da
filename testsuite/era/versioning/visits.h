/* Loops note each element that they reach, so that a test can tell on which trip a check failed. */
#ifndef ERA_VISITS_H
#define ERA_VISITS_H

#include "../test.h"

enum { CELLS = 64 };
static float cells[CELLS];

/* Unlike CHECK, this leaves nothing in the loop once it is gone. */
#define BOUND(condition) ((condition) ? (void)0 : check_failed(__LINE__))
#define INDEX(i, length) (BOUND((size_t)(i) < (size_t)(length)), (i))

/* How many visits the cells have had since the last call. */
HELPER int visits(void)
{
    float total = 0;
    for (int i = 0; i < CELLS; i++) {
        total += cells[i];
        cells[i] = 0;
    }
    return (int)total;
}

#define PASSES(call, count) ((call), EXPECT(visits() == (count)))
#define FAILS_AFTER(call, count)     \
    do {                             \
        EXPECT_FAILURE(call);        \
        EXPECT(visits() == (count)); \
    } while (0)

#endif
