// { dg-do run }
// { dg-era-count {report_fault \(} 3 }
#include "../test.h"

static int failed_line;

/* Only a handler of another unit gets a stub. */
__attribute__((noreturn)) void report_fault(const char *text, const char *file,
                                            int line) __asm__("record_fault");

__attribute__((noreturn, noipa, used)) void record_fault(const char *text, const char *file,
                                                         int line)
{
    failed_line = line + (*text != 'o') + !*file;
    check_failed(line);
}

#define ASSERT(condition) ((condition) ? (void)0 : report_fault("one", __FILE__, __LINE__))

enum { FIRST_LINE = __LINE__ + 3 };
static inline __attribute__((always_inline)) int at(const int *a, int i)
{
    ASSERT(i >= 0);
    return a[i];
}

TESTED int first(const int *a, int i)
{
    return at(a, i);
}

TESTED int second(const int *a, int i)
{
    return at(a, i) + 1;
}

TESTED int third(const int *a, int i)
{
    return at(a, i) + 2;
}

TESTED int fourth(const int *a, int i)
{
    return at(a, i) + 3;
}

enum { OTHER_LINE = __LINE__ + 3 };
TESTED int other(const int *a, int i)
{
    ASSERT(i >= 0); // { dg-era-not stub }
    return a[i];
}

int main(void)
{
    const int a[] = {5};
    EXPECT(first(a, 0) + second(a, 0) + third(a, 0) + fourth(a, 0) + other(a, 0) == 31);
    EXPECT_FAILURE(third(a, -1));
    EXPECT(failed_line == FIRST_LINE);
    EXPECT_FAILURE(other(a, -1));
    EXPECT(failed_line == OTHER_LINE);
}
