/* Only the inner loop loads `*value`. A guard that cannot tell whether it runs must not. */
/* { dg-do run } */
#include "../test.h"

TESTED void wide_bound(char *text, const int *room, const int *value, int n, __int128 m)
{
    for (int i = 0; i < n; i++) {
        if (i >= *room)
            check_failed(__LINE__);
        if (i + 1 >= *room)
            check_failed(__LINE__);
        if (i + 2 >= *room)
            check_failed(__LINE__);
        for (__int128 j = 0; j < m; j++)
            text[i] += *value;
    }
}

TESTED void bound_perhaps_unset(char *text, const int *room, const int *value, int n, int *given)
{
    int m;
    if (given)
        m = *given;
    for (int i = 0; i < n; i++) {
        if (i >= *room)
            check_failed(__LINE__);
        if (i + 1 >= *room)
            check_failed(__LINE__);
        if (i + 2 >= *room)
            check_failed(__LINE__);
        for (int j = 0; j < m; j++)
            text[i] += *value;
    }
}

int main(void)
{
    char text[9];
    int room = 9;
    int none = 0;
    wide_bound(text, &room, NULL, 5, 0);
    bound_perhaps_unset(text, &room, NULL, 5, &none);
}
