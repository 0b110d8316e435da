/* A fortified call into an object whose size is known only at run time. */
// { dg-do run }
// { dg-era-needs-gcc 12 }
// { dg-options "-U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=3" }
// { dg-era-fails 1 "buffer overflow detected" }
#include "../test.h"

#include <string.h>

TESTED char *duplicate(const char *text, size_t length, size_t room)
{
    char *copy = malloc(room);
    if (copy && length < room)
        memcpy(copy, text, length + 1); // { dg-era check }
    return copy;
}

TESTED char *duplicate_without_room(const char *text, size_t length, size_t room)
{
    char *copy = malloc(room);
    if (copy && length <= room)
        memcpy(copy, text, length + 1); // { dg-era kept }
    return copy;
}

int main(int argc, char **argv)
{
    char *copy = duplicate("text", 4, 5);
    EXPECT(!strcmp(copy, "text"));
    free(copy);
    free(duplicate_without_room("text", 4, chosen_twin(argc, argv) ? 4 : 5));
}
