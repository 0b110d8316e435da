/* What the tests in C and C++ share. */
#ifndef ERA_TEST_H
#define ERA_TEST_H

#include <limits.h>
#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

/* A function under test: GCC knows nothing of its arguments, nor its callers of its body. */
#define TESTED __attribute__((noipa))
#define HELPER static __attribute__((noipa, unused))

static jmp_buf after_failure;
static bool failure_is_expected;

HELPER __attribute__((noreturn)) void stop(const char *why, int line)
{
    (void)fprintf(stderr, "line %d: %s\n", line, why);
    abort();
}

HELPER __attribute__((noreturn)) void check_failed(int line)
{
    if (!failure_is_expected)
        stop("the check failed", line);
    longjmp(after_failure, 1);
}

/* Touches nothing, but keeps GCC from merging the tests on its two sides into one. */
#define APART() __asm__ volatile("")

/* A check written by hand, for the plugin to remove or to keep. */
#define CHECK(condition)            \
    do {                            \
        APART();                    \
        if (!(condition))           \
            check_failed(__LINE__); \
    } while (0)

/* For main: a result must be right. */
#define EXPECT(condition) ((condition) ? (void)0 : stop("wrong result", __LINE__))

/* For main: a call must fail one of its CHECKs. */
#define EXPECT_FAILURE(call)                   \
    do {                                       \
        failure_is_expected = true;            \
        if (!setjmp(after_failure)) {          \
            (void)(call);                      \
            stop("no check failed", __LINE__); \
        }                                      \
        failure_is_expected = false;           \
    } while (0)

/* A side effect that keeps a branch a branch. Returns its argument, and might write any memory. */
HELPER long use(long value)
{
    return value;
}

HELPER int same(int value)
{
    return value;
}

/* The number of the failing twin that dg-era-fails asks for; 0 in the run that must succeed. */
HELPER long chosen_twin(int argc, char **argv)
{
    return argc > 1 ? strtol(argv[1], NULL, 10) : 0;
}

#endif
