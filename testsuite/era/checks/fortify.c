/* Fortified calls whose size is proved become plain calls. */
// { dg-do run }
// { dg-options "-U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2" }
// { dg-era-fails 1 "buffer overflow detected" }
#include "../test.h"

#include <string.h>

static char line[64];

TESTED void copy(const char *text, size_t length, size_t room)
{
    if (room <= sizeof line && length < room)
        memcpy(line, text, length + 1); // { dg-era check }
    use(line[0]);
}

TESTED void fill(size_t from, size_t to)
{
    if (from <= to && to <= sizeof line)
        memset(line, '-', to - from); // { dg-era check }
    use(line[0]);
}

TESTED void copy_one_too_many(const char *text, size_t length, size_t room)
{
    if (room <= sizeof line && length <= room)
        memcpy(line, text, length + 1); // { dg-era kept }
    use(line[0]);
}

int main(int argc, char **argv)
{
    static const char text[80] = "text";
    copy(text, 63, 64);
    EXPECT(!strcmp(line, "text"));
    fill(62, 64);
    EXPECT(!strcmp(line, "--xt"));
    copy_one_too_many(text, chosen_twin(argc, argv) ? 64 : 63, 64);
}
