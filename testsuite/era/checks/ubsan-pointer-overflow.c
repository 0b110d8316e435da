/* UBSan's checks of pointer arithmetic. */
// { dg-do run }
// { dg-options "-fsanitize=pointer-overflow" }
// { dg-era-variant "-fsanitize-recover=all" }
// { dg-era-variant "-fno-sanitize-recover=all" }
// { dg-era-variant "-fsanitize-undefined-trap-on-error" }
// { dg-era-fails 1 "produced null pointer|SIGILL|SIGTRAP" }
#include "../test.h"

TESTED const char *skip_spaces(const char *at, const char *end)
{
    while (at < end && *at == ' ')
        at++; // { dg-era check }
    return at;
}

TESTED const char *step_from_the_end(const char *at, const char *end)
{
    if (at <= end)
        at++; // { dg-era kept }
    return at;
}

int main(int argc, char **argv)
{
    const char *text = "  x", *top = (const char *)UINTPTR_MAX;
    EXPECT(*skip_spaces(text, text + 3) == 'x');
    step_from_the_end(chosen_twin(argc, argv) ? top : text, top);
}
