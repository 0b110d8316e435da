/* After a join, a fact about *p has come through one of two pointers. A store may hit either. */
/* { dg-do run } */
#include "../test.h"

int left[2], right[2];

/* Stores 5 in one array, then 7 in the one named, and reads the first cell back. */
#define READ_BACK(name, array)                       \
    TESTED int name(bool choice, size_t i, size_t j) \
    {                                                \
        int *p = choice ? left + i : right + i;      \
        if (choice) {                                \
            use(1);                                  \
            *p = 5;                                  \
            APART();                                 \
        } else {                                     \
            *p = 5;                                  \
        }                                            \
        array[j] = 7;                                \
        return *p;                                   \
    }

READ_BACK(after_left, left)
READ_BACK(after_right, right)

int main(void)
{
    EXPECT(after_left(true, 1, 1) == 7 && after_right(false, 1, 1) == 7);
}
