/* Running tests, and the seeded choices that they make. */
#ifndef TEST_HARNESS_H
#define TEST_HARNESS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

typedef struct test {
    const char *name;
    void (*run)(void);
} test;

/* Prints a PASS or FAIL line for each test, and returns the program's exit status. */
int run_tests(int argc, char **argv, const test *tests, size_t count);

/* Fails the running test. Only its first failure is printed. */
void fail(const char *format, ...) __attribute__((format(printf, 1, 2)));
bool has_failed(void);

void expect(bool holds, const char *condition, const char *file, int line);
#define EXPECT(condition) expect(condition, #condition, __FILE__, __LINE__)

/* Calls `run` once for each seed that the command line names, or else for `usual_count` seeds,
 * until one fails. */
void for_each_seed(uint64_t usual_count, void (*run)(void));

/* Guards against a vacuous property test: fails unless `seen` is at least `per_thousand` for every
 * thousand seeds that just ran. Short runs are exempt, so that one seed can be replayed. */
void expect_frequent(const char *what, uint64_t seen, unsigned per_thousand);

uint64_t scramble(uint64_t bits);
uint64_t random_bits(void);
unsigned random_below(unsigned limit);
bool one_in(unsigned odds);
void seed_random(uint64_t seed);

#define PICK(array) ((array)[random_below(COUNT_OF(array))])

#endif
