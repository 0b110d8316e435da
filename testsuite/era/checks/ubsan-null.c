/* UBSan's checks for null pointers. */
// { dg-do run }
// { dg-options "-fsanitize=null" }
// { dg-era-variant "-fsanitize-recover=all" }
// { dg-era-variant "-fno-sanitize-recover=all" }
// { dg-era-variant "-fsanitize-undefined-trap-on-error" }
// { dg-era-fails 1 "null pointer|SIGILL|SIGTRAP" }
#include "../test.h"

struct node {
    struct node *next;
    int value;
};

TESTED int last_value(const struct node *list)
{
    if (!list)
        return 0;
    const struct node *last = list;
    while (last->next) // { dg-era check }
        last = last->next;
    return last->value;
}

TESTED int last_value_of_any_list(const struct node *list)
{
    const struct node *last = list;
    for (const struct node *at = list; at; at = at->next)
        last = at;
    return last->value; // { dg-era kept }
}

int main(int argc, char **argv)
{
    struct node second = {NULL, 2}, first = {&second, 1};
    EXPECT(last_value(&first) == 2 && last_value(NULL) == 0);
    EXPECT(last_value_of_any_list(chosen_twin(argc, argv) ? NULL : &first) == 2);
}
