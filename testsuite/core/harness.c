#include "testsuite/core/harness.h"

#include <inttypes.h>
#include <sanitizer/common_interface_defs.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { MIN_SEEDS_FOR_STATISTICS = 500 };

static struct {
    const char *test;
    bool failed, seeded;
    uint64_t first_seed, asked_count, seeds_run, seed, generator;
} now;

void fail(const char *format, ...)
{
    if (now.failed)
        return;
    now.failed = true;
    printf("FAIL: %s: ", now.test);
    if (now.seeded)
        printf("seed %" PRIu64 ": ", now.seed);
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    printf("\n");
}

bool has_failed(void)
{
    return now.failed;
}

void expect(bool holds, const char *condition, const char *file, int line)
{
    if (!holds)
        fail("%s:%d: %s", file, line, condition);
}

static void report_crash(void)
{
    fail("stopped by a sanitizer");
}

/* UBSan has a runtime of its own, which knows nothing of ASan's death callback. */
void __ubsan_on_report(void) /* NOLINT(bugprone-reserved-identifier) */
{
    report_crash();
}

static bool parse_number(const char *text, uint64_t *number)
{
    char *end;
    *number = strtoull(text, &end, 10);
    return *text >= '0' && *text <= '9' && !*end;
}

int run_tests(int argc, char **argv, const test *tests, size_t count)
{
    if (argc != 1 && (argc != 3 || !parse_number(argv[1], &now.first_seed) ||
                      !parse_number(argv[2], &now.asked_count) || !now.asked_count)) {
        (void)fprintf(stderr, "usage: %s [FIRST-SEED COUNT]\n", argv[0]);
        return EXIT_FAILURE;
    }
    (void)setvbuf(stdout, NULL, _IOLBF, 0);
    __sanitizer_set_death_callback(report_crash);
    int status = EXIT_SUCCESS;
    for (size_t i = 0; i < count; i++) {
        now.test = tests[i].name;
        now.failed = false;
        seed_random(now.first_seed);
        tests[i].run();
        if (now.failed)
            status = EXIT_FAILURE;
        else
            printf("PASS: %s\n", now.test);
    }
    now.test = "leak check";
    now.failed = false;
    return status;
}

void for_each_seed(uint64_t usual_count, void (*run)(void))
{
    uint64_t count = now.asked_count ? now.asked_count : usual_count;
    now.seeded = true;
    for (now.seeds_run = 0; now.seeds_run < count && !now.failed; now.seeds_run++) {
        now.seed = now.first_seed + now.seeds_run;
        seed_random(now.seed);
        run();
    }
    now.seeded = false;
}

void expect_frequent(const char *what, uint64_t seen, unsigned per_thousand)
{
    if (now.seeds_run >= MIN_SEEDS_FOR_STATISTICS && 1000 * seen < per_thousand * now.seeds_run)
        fail("only %" PRIu64 " %s in %" PRIu64 " seeds", seen, what, now.seeds_run);
}

/* The output function of SplitMix64. */
uint64_t scramble(uint64_t bits)
{
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111ebU;
    return bits ^ bits >> 31;
}

void seed_random(uint64_t seed)
{
    now.generator = scramble(seed);
}

uint64_t random_bits(void)
{
    return scramble(now.generator += 0x9e3779b97f4a7c15U);
}

unsigned random_below(unsigned limit)
{
    return (unsigned)((random_bits() >> 32) * limit >> 32);
}

bool one_in(unsigned odds)
{
    return random_below(odds) == 0;
}
